#include "device/link/serial_port.h"

#include <QFileInfo>
#include <QSerialPort>

#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace esparted {
namespace {

PortChange controlModem(QSerialPort &port, unsigned long request, int &lines)
{
    if (ioctl(port.handle(), request, &lines) == 0)
        return PortChange::Done;
    const bool isGone = errno == EIO || errno == ENODEV || errno == ENXIO || errno == EPROTO;
    return isGone ? PortChange::PortGone : PortChange::Unsupported;
}

PortChange changeLine(QSerialPort &port, int line, bool asserted)
{
    return controlModem(port, asserted ? TIOCMBIS : TIOCMBIC, line);
}

} // namespace

struct SerialPort::State {
    QSerialPort port;
};

SerialPort::SerialPort() : m_state(std::make_unique<State>())
{
    m_state->port.setBaudRate(romBaudRate);
}

SerialPort::~SerialPort() = default;

QString SerialPort::usualName(const QString &path)
{
    return path;
}

SerialPort::Opening SerialPort::open(const QString &path)
{
    QSerialPort &port = m_state->port;
    port.setPortName(path.contains('/') ? QFileInfo(path).absoluteFilePath() : path);
    if (!port.open(QIODevice::ReadWrite)) {
        if (port.error() == QSerialPort::DeviceNotFoundError)
            return Opening::Missing;
        return port.error() == QSerialPort::PermissionError ? Opening::Denied : Opening::Failed;
    }
    // Python tools such as esptool claim a port with flock(), which Qt does not look at.
    if (flock(port.handle(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        port.close();
        return Opening::Denied;
    }
    return Opening::Done;
}

QString SerialPort::errorString() const
{
    return m_state->port.errorString();
}

bool SerialPort::isOpen() const
{
    return m_state->port.isOpen();
}

void SerialPort::close()
{
    if (isOpen())
        m_state->port.close();
}

bool SerialPort::canKeepLinesOnClose()
{
    return true;
}

void SerialPort::closeKeepingLines()
{
    // QSerialPort puts the old settings back as it closes, so the last close has to be ours.
    const int last = fcntl(m_state->port.handle(), F_DUPFD_CLOEXEC, 0);
    close();
    if (last < 0)
        return;
    if (termios settings{}; tcgetattr(last, &settings) == 0) {
        settings.c_cflag &= ~static_cast<tcflag_t>(HUPCL);
        tcsetattr(last, TCSANOW, &settings);
    }
    ::close(last);
}

bool SerialPort::write(QByteArrayView bytes)
{
    QSerialPort &port = m_state->port;
    port.clearError();
    if (port.write(bytes.data(), bytes.size()) < 0)
        return false;
    while (port.bytesToWrite() > 0) {
        if (!port.waitForBytesWritten(writeMillis))
            return false;
    }
    return true;
}

std::optional<QByteArray> SerialPort::read(Millis timeout)
{
    QSerialPort &port = m_state->port;
    port.clearError();
    if (port.bytesAvailable() > 0 || port.waitForReadyRead(static_cast<int>(timeout.count())))
        return port.readAll();
    if (port.error() != QSerialPort::TimeoutError && port.error() != QSerialPort::NoError)
        return std::nullopt;
    return QByteArray();
}

PortChange SerialPort::setBaudRate(int rate)
{
    QSerialPort &port = m_state->port;
    port.clearError();
    if (port.setBaudRate(rate))
        return PortChange::Done;
    return port.error() == QSerialPort::ResourceError ? PortChange::PortGone : PortChange::Unsupported;
}

PortChange SerialPort::setDtr(bool asserted)
{
    return changeLine(m_state->port, TIOCM_DTR, asserted);
}

PortChange SerialPort::setRts(bool asserted)
{
    return changeLine(m_state->port, TIOCM_RTS, asserted);
}

PortChange SerialPort::setDtrAndRts(bool dtr, bool rts)
{
    int lines = 0;
    if (const PortChange result = controlModem(m_state->port, TIOCMGET, lines); result != PortChange::Done)
        return result;
    lines = (lines & ~(TIOCM_DTR | TIOCM_RTS)) | (dtr ? TIOCM_DTR : 0) | (rts ? TIOCM_RTS : 0);
    return controlModem(m_state->port, TIOCMSET, lines);
}

} // namespace esparted
