#include "device/link/port_access.h"

#include "device/link/drivers.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>

namespace esparted {

namespace {

QFileInfo deviceFileOf(const QString &port)
{
    return QFileInfo(port.contains('/') ? port : "/dev/" + port);
}

bool holdsOpen(const QDir &process, const QString &device)
{
    const QFileInfoList files = QDir(process.filePath("fd")).entryInfoList(QDir::System | QDir::Files);
    return std::ranges::any_of(files, [&](const QFileInfo &file) { return file.symLinkTarget() == device; });
}

Failure forbiddenPort(const QString &port, const QFileInfo &file)
{
    const QString group = plainText(file.group());
    const bool groupMay = file.permission(QFile::ReadGroup | QFile::WriteGroup) && file.groupId() != 0;
    const bool hasUsermod = QSysInfo::kernelType() == "linux";
    return {Failure::Io, Tr::tr("You have no permission to use %1.").arg(plainText(port)),
            groupMay && hasUsermod
                ? Tr::tr("Join its group with 'sudo usermod -aG %1 $USER', then log out and in again.").arg(group)
                : Tr::tr("Ask an administrator to let you read and write it.")};
}

} // namespace

QStringList programsUsing(const QString &port)
{
    const QString device = deviceFileOf(port).canonicalFilePath();
    if (device.isEmpty())
        return {};
    QStringList programs;
    const QDir processes("/proc");
    for (const QString &id : processes.entryList({"[1-9]*"}, QDir::Dirs)) {
        const QDir process(processes.filePath(id));
        QFile name(process.filePath("comm"));
        if (id.toLongLong() != QCoreApplication::applicationPid() && holdsOpen(process, device) &&
            name.open(QIODevice::ReadOnly))
            programs << QString("%1 (%2)").arg(plainText(QString::fromUtf8(name.readAll().trimmed())), id);
    }
    return programs;
}

Failure missingPort(const QString &port)
{
    const QString remedy = Tr::tr("Plug the board in with a data cable, and look at the list of ports.");
    return {Failure::Io, Tr::tr("There is no port %1.").arg(plainText(port)), sentences(remedy, driverAdvice())};
}

Failure deniedPort(const QString &port)
{
    const QFileInfo file = deviceFileOf(port);
    if (file.isFile() || file.isDir())
        return missingPort(port);
    if (file.exists() && !(file.isReadable() && file.isWritable()))
        return forbiddenPort(port, file);
    const QString cause = Tr::tr("The port %1 is busy.").arg(plainText(port));
    const QStringList programs = programsUsing(port);
    if (!programs.isEmpty())
        return {Failure::Io, cause, Tr::tr("Close %1, which has it open.").arg(programs.join(", "))};
    const QString hint =
        file.exists() ? Tr::tr("'sudo lsof %1' names it.").arg(plainText(file.absoluteFilePath())) : QString();
    return {Failure::Io, cause, sentences(Tr::tr("Close the serial monitor or other program that uses it."), hint)};
}

} // namespace esparted
