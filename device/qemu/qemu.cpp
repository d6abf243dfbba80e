#include "device/qemu/qemu.h"

#include "device/qemu/machines.h"
#include "device/qemu/qemu_image.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/prctl.h>
#endif

namespace esparted {

namespace {

constexpr int qemuStartMillis = 20000;
constexpr int qemuStopMillis = 5000;
constexpr int qemuPollMillis = 20;

void requireFlashImage(const QFileInfo &image)
{
    const QString name = plainText(image.filePath());
    if (!image.isFile() || !image.isWritable())
        throw Failure(Failure::Invalid, Tr::tr("%1 is not a file that QEMU can read and write.").arg(name));
    if (!suitsQemu(image.filePath())) {
        throw Failure(Failure::Invalid, Tr::tr("QEMU needs a whole flash of 2, 4, 8 or 16 MB, and %1 has %2.")
                                            .arg(name, sizeForPeople(image.size())));
    }
}

/// A comma would start another option.
QString driveFile(const QString &path)
{
    return "format=raw,file=" + QFileInfo(path).absoluteFilePath().replace(",", ",,");
}

QStringList machineArguments(const QemuMachine &machine, const QString &flashImage, const QString &efuseFile)
{
    QStringList arguments{"-machine", machine.name, "-display", "none", "-monitor", "none", "-nic", "none"};
    if (!machine.memory.isEmpty())
        arguments << "-m" << machine.memory;
    arguments << "-drive"
              << "if=mtd," + driveFile(flashImage);
    arguments << "-drive"
              << "if=none,id=efuse," + driveFile(efuseFile);
    arguments << "-global" << QString("driver=nvram.%1.efuse,property=drive,value=efuse").arg(machine.name);
    arguments << "-global" << QString("driver=timer.%1.timg,property=wdt_disable,value=true").arg(machine.name);
    return arguments;
}

quint16 freeLoopbackPort()
{
    QTcpServer server;
    server.setProxy(QNetworkProxy::NoProxy);
    if (!server.listen(QHostAddress::LocalHost))
        throw Failure(Failure::Io, Tr::tr("QEMU stopped: %1").arg(server.errorString()));
    return server.serverPort();
}

bool isListening(quint16 port)
{
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(QHostAddress::LocalHost, port);
    return socket.waitForConnected(qemuStartMillis);
}

} // namespace

Qemu::Qemu(QObject *parent) : QObject(parent), m_process(this)
{
#ifdef Q_OS_LINUX
    // Also when we crash or are killed.
    m_process.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGTERM); });
#endif
    connect(&m_process, &QProcess::readyReadStandardOutput, this,
            [this] { emit consoleOutput(m_process.readAllStandardOutput()); });
    connect(&m_process, &QProcess::finished, this, [this] {
        m_port.clear();
        if (std::exchange(m_isStarted, false))
            emit stopped(endReason());
    });
}

Qemu::~Qemu()
{
    // Receivers may be half destroyed by now.
    blockSignals(true);
    stop();
}

void Qemu::start(const Chip &chip, const QString &image, Mode mode, Use use)
{
    stop();
    const QemuMachine machine = qemuMachineFor(chip);
    // The image may be the copy of the last run, which goes with its folder.
    auto folder = std::make_unique<QTemporaryDir>();
    const QString flashImage = use == Use::Copy ? folder->filePath("flash.bin") : image;
    if (use == Use::Copy)
        writeQemuCopy(image, flashImage);
    requireFlashImage(QFileInfo(flashImage));
    const QString program = findQemu(machine);

    m_folder = std::move(folder);
    m_flashImage = flashImage;
    const QString efuseFile = m_folder->filePath("efuses.bin");
    writeFile(efuseFile, machine.efuses);

    QStringList arguments = machineArguments(machine, flashImage, efuseFile);
    const quint16 tcpPort = mode == Mode::Download ? freeLoopbackPort() : 0;
    if (mode == Mode::Download) {
        arguments << "-global"
                  << QString("driver=%1.gpio,property=strap_mode,value=%2").arg(machine.name, machine.downloadStrap);
        arguments << "-serial" << QString("tcp:127.0.0.1:%1,server=on,wait=off,nodelay=on").arg(tcpPort);
    } else {
        arguments << "-chardev"
                  << "stdio,id=console,signal=off"
                  << "-serial"
                  << "chardev:console";
    }

    m_process.start(program, arguments);
    if (!m_process.waitForStarted(qemuStartMillis))
        throw Failure(Failure::Io, endReason());
    if (mode == Mode::Download)
        awaitListening(tcpPort);
    m_isStarted = true;
}

void Qemu::awaitListening(quint16 tcpPort)
{
    const QDeadlineTimer deadline(qemuStartMillis);
    while (isRunning() && !deadline.hasExpired()) {
        const bool listens = isListening(tcpPort);
        if (!m_process.waitForFinished(qemuPollMillis) && listens) {
            m_port = QString("socket://127.0.0.1:%1").arg(tcpPort);
            return;
        }
    }
    stop();
    throw Failure(Failure::Io, endReason());
}

void Qemu::stop()
{
    const bool wasStarted = std::exchange(m_isStarted, false);
    if (isRunning()) {
        m_process.terminate();
        if (!m_process.waitForFinished(qemuStopMillis)) {
            m_process.kill();
            m_process.waitForFinished(qemuStopMillis);
        }
    }
    if (wasStarted)
        emit stopped({});
}

void Qemu::type(const QByteArray &keys)
{
    if (isRunning() && m_port.isEmpty())
        m_process.write(keys);
}

QString Qemu::endReason()
{
    constexpr qsizetype longestReason = 400;
    QString said = QString::fromLocal8Bit(m_process.readAllStandardError()).simplified().right(longestReason);
    if (said.isEmpty())
        said = m_process.error() == QProcess::UnknownError ? QString::number(m_process.exitCode())
                                                           : m_process.errorString();
    return Tr::tr("QEMU stopped: %1").arg(plainText(said));
}

} // namespace esparted
