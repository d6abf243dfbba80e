#include "device/qemu/machines.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace esparted {

namespace {

QByteArray efusesWith(qsizetype size, std::initializer_list<std::pair<int, char>> bytes)
{
    QByteArray efuses(size, '\0');
    for (const auto &[offset, value] : bytes)
        efuses[offset] = value;
    return efuses;
}

QStringList qemuFolders(const QemuMachine &machine)
{
    QStringList folders;
    if (const QString chosen = qEnvironmentVariable("ESPARTED_QEMU_DIR"); !chosen.isEmpty())
        folders << chosen << chosen + "/bin";
    folders << qEnvironmentVariable("PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts);
    const QDir versions(qEnvironmentVariable("IDF_TOOLS_PATH", QDir::home().filePath(".espressif")) + "/tools/qemu-" +
                        machine.architecture);
    for (const QString &version : versions.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name | QDir::Reversed))
        folders << versions.filePath(version + "/qemu/bin");
    return folders;
}

bool offersMachine(const QString &program, const QString &machine)
{
    constexpr int listingMillis = 10000;
    QProcess process;
    process.start(program, {"-machine", "help"});
    process.waitForFinished(listingMillis);
    return process.readAllStandardOutput().contains('\n' + machine.toLatin1() + ' ');
}

} // namespace

QemuMachine qemuMachineFor(const Chip &chip)
{
    const QByteArray revision3 = efusesWith(124, {{13, '\x80'}, {22, '\x10'}});
    const QByteArray revision0dot3 = efusesWith(1024, {{38, '\x0c'}});
    for (const QemuMachine &machine : {QemuMachine{"esp32", "xtensa", "4M", "0x0f", revision3},
                                       QemuMachine{"esp32c3", "riscv32", {}, "0x02", revision0dot3},
                                       QemuMachine{"esp32s3", "xtensa", "32M", "0x07", revision0dot3}}) {
        if (machine.name == chip.target)
            return machine;
    }
    throw Failure(Failure::Invalid,
                  Tr::tr("QEMU emulates the ESP32, ESP32-C3 and ESP32-S3, but not the %1.").arg(chip.name));
}

QString findQemu(const QemuMachine &machine)
{
    const QString name = "qemu-system-" + machine.architecture;
    QString unfit;
    for (const QString &folder : qemuFolders(machine)) {
        const QString program = QStandardPaths::findExecutable(name, {folder});
        if (program.isEmpty())
            continue;
        if (offersMachine(program, machine.name))
            return program;
        if (unfit.isEmpty())
            unfit = program;
    }
    throw Failure(Failure::Io,
                  unfit.isEmpty() ? Tr::tr("Espressif's QEMU (%1) is not installed.").arg(name)
                                  : Tr::tr("The QEMU at %1 lacks the machine %2.").arg(plainText(unfit), machine.name),
                  Tr::tr("Install Espressif's QEMU with \"idf_tools.py install qemu-%1\", or download it from "
                         "https://github.com/espressif/qemu/releases and set ESPARTED_QEMU_DIR to its folder.")
                      .arg(machine.architecture));
}

} // namespace esparted
