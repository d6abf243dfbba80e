#include "device/link/serial_link.h"

#include "device/link/port_access.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

SerialLink::SerialLink(const QString &path, PortLister lister)
    : m_path(SerialPort::usualName(path)), m_lister(std::move(lister))
{
    const SerialPort::Opening opening = m_port.open(m_path);
    if (opening == SerialPort::Opening::Missing)
        throw missingPort(m_path);
    if (opening == SerialPort::Opening::Denied)
        throw deniedPort(m_path);
    if (opening == SerialPort::Opening::Failed) {
        throw Failure(Failure::Io,
                      Tr::tr("Cannot open %1 as a serial port: %2.")
                          .arg(plainText(m_path), withoutFullStop(m_port.errorString())),
                      missingPort(m_path).remedy());
    }
    if (const std::optional<PortInfo> found = portAt(m_path, m_lister()); found && found->vendorId != 0)
        m_usbPort = found;
}

SerialLink::~SerialLink()
{
    if (m_keepsLines && m_port.isOpen())
        m_port.closeKeepingLines();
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

SerialPort &SerialLink::port()
{
    if (!m_port.isOpen())
        throw LinkLost(m_path);
    return m_port;
}

bool SerialLink::isDone(PortChange change) const
{
    if (change == PortChange::PortGone)
        throw LinkLost(m_path);
    return change == PortChange::Done;
}

void SerialLink::send(QByteArrayView bytes)
{
    if (!port().write(bytes))
        throw LinkLost(m_path);
}

QByteArray SerialLink::receive(Millis timeout)
{
    if (const std::optional<QByteArray> bytes = port().read(timeout))
        return *bytes;
    throw LinkLost(m_path);
}

bool SerialLink::setBaudRate(int rate)
{
    return isDone(port().setBaudRate(rate));
}

bool SerialLink::setDtr(bool asserted)
{
    m_dtr = asserted;
    return isDone(port().setDtr(asserted));
}

bool SerialLink::setRts(bool asserted)
{
    // Windows' usbser.sys passes RTS on only when DTR is set as well.
    return isDone(port().setRts(asserted)) && setDtr(m_dtr);
}

bool SerialLink::setDtrAndRts(bool dtr, bool rts)
{
    if (!isDone(port().setDtrAndRts(dtr, rts)))
        return false;
    m_dtr = dtr;
    return true;
}

bool SerialLink::keepLinesOnClose()
{
    m_keepsLines = SerialPort::canKeepLinesOnClose();
    return m_keepsLines;
}

bool SerialLink::reopen()
{
    m_port.close();
    m_dtr = false;
    if (!m_usbPort)
        return m_port.open(m_path) == SerialPort::Opening::Done;
    const std::optional<PortInfo> returned = returnedPort(*m_usbPort, m_lister());
    if (!returned || m_port.open(returned->path) != SerialPort::Opening::Done)
        return false;
    if (returned->path != m_usbPort->path)
        m_path = returned->path;
    m_usbPort = returned;
    return true;
}

} // namespace esparted
