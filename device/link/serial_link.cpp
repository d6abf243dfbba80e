#include "device/link/serial_link.h"

#include "device/link/ports.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QFileInfo>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <sys/file.h>
#include <sys/ioctl.h>
#endif

namespace esparted {

namespace {

constexpr int serialSendMillis = 10000;

UsbId usbIdOf(const QString &path)
{
    // Follows links such as /dev/serial/by-id/..., and macOS's tty.* twin of each cu.* port.
    const QString target = QFileInfo(path).canonicalFilePath();
    const QString name = QFileInfo(target.isEmpty() ? path : target).fileName().replace("tty.", "cu.");
    for (const PortInfo &port : listPorts()) {
        if (QFileInfo(port.path).fileName().compare(name, Qt::CaseInsensitive) == 0)
            return {port.vendorId, port.productId};
    }
    return {};
}

} // namespace

SerialLink::SerialLink(QString path) : m_path(std::move(path))
{
    const QFileInfo file(m_path);
    m_port.setPortName(m_path.contains('/') ? file.absoluteFilePath() : m_path);
    m_port.setBaudRate(romBaudRate);
    if (const auto error = open(); error != QSerialPort::NoError)
        throw openFailure(error);
}

QSerialPort::SerialPortError SerialLink::open()
{
    if (!m_port.open(QIODevice::ReadWrite))
        return m_port.error();
#ifdef Q_OS_UNIX
    // Python tools such as esptool claim a port with flock(), which Qt does not look at.
    if (flock(m_port.handle(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        m_port.close();
        return QSerialPort::PermissionError;
    }
#endif
    m_usbId = usbIdOf(m_path);
    return QSerialPort::NoError;
}

Failure SerialLink::openFailure(QSerialPort::SerialPortError error) const
{
    const QString port = plainText(m_path);
    if (error == QSerialPort::DeviceNotFoundError)
        return {Failure::Io, Tr::tr("There is no port %1.").arg(port),
                Tr::tr("Plug the board in with a data cable, and look at the list of ports.")};
    if (error != QSerialPort::PermissionError)
        return {Failure::Io, Tr::tr("Cannot open %1 as a serial port: %2.").arg(port, m_port.errorString()),
                Tr::tr("Plug the board in with a data cable, and look at the list of ports.")};

    // Qt reports a busy port and a forbidden one alike.
    const QFileInfo file(m_path.contains('/') ? m_path : "/dev/" + m_path);
    if (file.exists() && !(file.isReadable() && file.isWritable()))
        return {Failure::Io, Tr::tr("You have no permission to use %1.").arg(port),
                Tr::tr("Add yourself to the group that owns it (usually dialout or uucp), then log in again.")};
    return {Failure::Io, Tr::tr("The port %1 is busy.").arg(port),
            Tr::tr("Close the serial monitor or other program that uses it.")};
}

void SerialLink::beginCall()
{
    if (!m_port.isOpen())
        throw LinkLost(m_path);
    m_port.clearError();
}

void SerialLink::send(QByteArrayView bytes)
{
    beginCall();
    if (m_port.write(bytes.data(), bytes.size()) < 0)
        throw LinkLost(m_path);
    while (m_port.bytesToWrite() > 0) {
        if (!m_port.waitForBytesWritten(serialSendMillis))
            throw LinkLost(m_path);
    }
}

QByteArray SerialLink::receive(Millis timeout)
{
    beginCall();
    if (m_port.bytesAvailable() > 0 || m_port.waitForReadyRead(static_cast<int>(timeout.count())))
        return m_port.readAll();
    if (m_port.error() != QSerialPort::TimeoutError && m_port.error() != QSerialPort::NoError)
        throw LinkLost(m_path);
    return {};
}

bool SerialLink::setBaudRate(int rate)
{
    beginCall();
    return m_port.setBaudRate(rate);
}

bool SerialLink::lineWasSet(bool succeeded) const
{
    if (!succeeded && m_port.error() == QSerialPort::ResourceError)
        throw LinkLost(m_path);
    return succeeded;
}

bool SerialLink::setDtr(bool asserted)
{
    beginCall();
    m_dtr = asserted;
    return lineWasSet(m_port.setDataTerminalReady(asserted));
}

bool SerialLink::setRts(bool asserted)
{
    beginCall();
    // Windows' usbser.sys passes RTS on only when DTR is set as well.
    return lineWasSet(m_port.setRequestToSend(asserted)) && setDtr(m_dtr);
}

bool SerialLink::setDtrAndRts([[maybe_unused]] bool dtr, [[maybe_unused]] bool rts)
{
    beginCall();
#ifdef Q_OS_UNIX
    int lines = 0;
    if (ioctl(m_port.handle(), TIOCMGET, &lines) == 0) {
        lines = (lines & ~(TIOCM_DTR | TIOCM_RTS)) | (dtr ? TIOCM_DTR : 0) | (rts ? TIOCM_RTS : 0);
        m_dtr = dtr;
        if (ioctl(m_port.handle(), TIOCMSET, &lines) == 0)
            return true;
    }
    if (errno == EIO || errno == ENODEV || errno == ENXIO)
        throw LinkLost(m_path);
#endif
    return false;
}

bool SerialLink::reopen()
{
    if (m_port.isOpen())
        m_port.close();
    return open() == QSerialPort::NoError;
}

} // namespace esparted
