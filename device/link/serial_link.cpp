#include "device/link/serial_link.h"

#include "device/link/port_access.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QFileInfo>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <sys/file.h>
#endif

namespace esparted {

namespace {
constexpr int serialSendMillis = 10000;
} // namespace

SerialLink::SerialLink(QString path, PortLister lister) : m_path(std::move(path)), m_lister(std::move(lister))
{
    m_port.setBaudRate(romBaudRate);
    const QSerialPort::SerialPortError error = open(m_path);
    if (error == QSerialPort::DeviceNotFoundError)
        throw missingPort(m_path);
    if (error == QSerialPort::PermissionError)
        throw deniedPort(m_path);
    if (error != QSerialPort::NoError)
        throw Failure(Failure::Io,
                      Tr::tr("Cannot open %1 as a serial port: %2.").arg(plainText(m_path), m_port.errorString()),
                      missingPort(m_path).remedy());
    if (const std::optional<PortInfo> port = portAt(m_path, m_lister()); port && port->vendorId != 0)
        m_usbPort = port;
}

SerialLink::~SerialLink()
{
    if (m_keepsLines && m_port.isOpen())
        closeKeepingLines(m_port);
}

QSerialPort::SerialPortError SerialLink::open(const QString &path)
{
    m_port.setPortName(path.contains('/') ? QFileInfo(path).absoluteFilePath() : path);
    if (!m_port.open(QIODevice::ReadWrite))
        return m_port.error();
#ifdef Q_OS_UNIX
    // Python tools such as esptool claim a port with flock(), which Qt does not look at.
    if (flock(m_port.handle(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        m_port.close();
        return QSerialPort::PermissionError;
    }
#else
    // Once through Qt, so that the state which each change of rate writes back has both lines released.
    m_port.setDataTerminalReady(false);
#endif
    m_dtr = false;
    return QSerialPort::NoError;
}

UsbId SerialLink::usbId() const
{
    return m_usbPort ? UsbId{m_usbPort->vendorId, m_usbPort->productId} : UsbId{};
}

QString SerialLink::adapterId() const
{
    if (!m_usbPort)
        return m_path;
    // Cheap bridges share their serial numbers, and the cable and the hub count too.
    return QString::asprintf("%04x:%04x ", m_usbPort->vendorId, m_usbPort->productId) + m_usbPort->serialNumber + '@' +
           (m_usbPort->location.isEmpty() ? m_usbPort->path : m_usbPort->location);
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
    if (!m_port.setBaudRate(rate)) {
        if (m_port.error() == QSerialPort::ResourceError)
            throw LinkLost(m_path);
        return false;
    }
    // Windows has just released it.
    if (m_dtr)
        setDtr(true);
    return true;
}

bool SerialLink::isDone(LineChange change) const
{
    if (change == LineChange::PortGone)
        throw LinkLost(m_path);
    return change == LineChange::Done;
}

bool SerialLink::setDtr(bool asserted)
{
    beginCall();
    m_dtr = asserted;
    return isDone(changeDtr(m_port, asserted));
}

bool SerialLink::setRts(bool asserted)
{
    beginCall();
    // Windows' usbser.sys passes RTS on only when DTR is set as well.
    return isDone(changeRts(m_port, asserted)) && setDtr(m_dtr);
}

bool SerialLink::setDtrAndRts(bool dtr, bool rts)
{
    beginCall();
    if (!isDone(changeDtrAndRts(m_port, dtr, rts)))
        return false;
    m_dtr = dtr;
    return true;
}

bool SerialLink::keepLinesOnClose()
{
    m_keepsLines = canKeepLinesOnClose();
    return m_keepsLines;
}

bool SerialLink::reopen()
{
    if (m_port.isOpen())
        m_port.close();
    if (!m_usbPort)
        return open(m_path) == QSerialPort::NoError;
    const std::optional<PortInfo> port = returnedPort(*m_usbPort, m_lister());
    if (!port || open(port->path) != QSerialPort::NoError)
        return false;
    if (port->path != m_usbPort->path)
        m_path = port->path;
    m_usbPort = port;
    return true;
}

} // namespace esparted
