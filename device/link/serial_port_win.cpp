#include "device/link/serial_port.h"

#include <QRegularExpression>

#include <algorithm>

#include <qt_windows.h>

// Not through QSerialPort. That reads only once WaitCommEvent has reported to a completion port, which Wine never
// does, so its path could not be tested. It also rewrites the port's whole state after each change of a line, and in
// that time the chip can leave reset with BOOT still high.
namespace esparted {
namespace {

constexpr QLatin1String devicePrefix(R"(\\.\)");

PortChange escapeComm(HANDLE port, DWORD function)
{
    if (EscapeCommFunction(port, function))
        return PortChange::Done;
    const DWORD error = GetLastError();
    const bool isUnsupported =
        error == ERROR_INVALID_FUNCTION || error == ERROR_NOT_SUPPORTED || error == ERROR_INVALID_PARAMETER;
    return isUnsupported ? PortChange::Unsupported : PortChange::PortGone;
}

/// Nothing if the port is gone.
std::optional<DWORD> waitingBytes(HANDLE port)
{
    DWORD errors = 0;
    COMSTAT status{};
    return ClearCommError(port, &errors, &status) ? std::optional(status.cbInQue) : std::nullopt;
}

bool readOnto(QByteArray &bytes, HANDLE port, DWORD wanted)
{
    const qsizetype start = bytes.size();
    bytes.resize(start + wanted);
    DWORD count = 0;
    const bool isRead = ReadFile(port, bytes.data() + start, wanted, &count, nullptr);
    bytes.truncate(start + count);
    return isRead;
}

} // namespace

struct SerialPort::State {
    HANDLE handle = INVALID_HANDLE_VALUE;
    DWORD openingError = 0;
    int rate = romBaudRate;
    bool dtr = false;
    bool rts = false;

    /// The lines are part of the state, so they are given as they stand.
    bool configure(int newRate) const
    {
        DCB settings{};
        settings.DCBlength = sizeof settings;
        if (!GetCommState(handle, &settings))
            return false;
        settings.BaudRate = newRate;
        settings.ByteSize = 8;
        settings.Parity = NOPARITY;
        settings.StopBits = ONESTOPBIT;
        settings.fBinary = TRUE;
        settings.fDtrControl = dtr ? DTR_CONTROL_ENABLE : DTR_CONTROL_DISABLE;
        settings.fRtsControl = rts ? RTS_CONTROL_ENABLE : RTS_CONTROL_DISABLE;
        // Whatever the last program left on would hold up, drop or change bytes.
        settings.fParity = settings.fErrorChar = settings.fNull = settings.fAbortOnError = FALSE;
        settings.fOutxCtsFlow = settings.fOutxDsrFlow = settings.fDsrSensitivity = FALSE;
        settings.fOutX = settings.fInX = FALSE;
        return SetCommState(handle, &settings);
    }

    bool limitWaits(Millis reading) const
    {
        COMMTIMEOUTS limits{};
        // Zero would mean for ever.
        limits.ReadTotalTimeoutConstant = static_cast<DWORD>(std::clamp<Millis::rep>(reading.count(), 1, MAXLONG));
        limits.WriteTotalTimeoutConstant = writeMillis;
        return SetCommTimeouts(handle, &limits);
    }
};

SerialPort::SerialPort() : m_state(std::make_unique<State>()) {}

SerialPort::~SerialPort()
{
    close();
}

QString SerialPort::usualName(const QString &path)
{
    static const QRegularExpression comPort(R"(^(?:[\\/]{2}[.?][\\/])?(COM\d+):?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = comPort.match(path);
    return match.hasMatch() ? match.captured(1).toUpper() : path;
}

SerialPort::Opening SerialPort::open(const QString &path)
{
    // Without the prefix, only COM1 to COM9 are names of devices.
    const QString device = path.startsWith(devicePrefix) ? path : devicePrefix + path;
    State &state = *m_state;
    state.dtr = state.rts = false;
    state.handle = CreateFileW(qUtf16Printable(device), GENERIC_READ | GENERIC_WRITE, 0, nullptr, OPEN_EXISTING,
                               FILE_ATTRIBUTE_NORMAL, nullptr);
    if (!isOpen()) {
        const DWORD error = state.openingError = GetLastError();
        if (error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND || error == ERROR_INVALID_NAME)
            return Opening::Missing;
        return error == ERROR_ACCESS_DENIED || error == ERROR_SHARING_VIOLATION ? Opening::Denied : Opening::Failed;
    }
    // A wish, which a driver may ignore. The usual 4 KB are less than one packet of the stub.
    constexpr DWORD queueBytes = 64 * 1024;
    SetupComm(state.handle, queueBytes, queueBytes);
    if (state.configure(state.rate) && state.limitWaits({}))
        return Opening::Done;
    state.openingError = GetLastError();
    close();
    return Opening::Failed;
}

QString SerialPort::errorString() const
{
    return qt_error_string(static_cast<int>(m_state->openingError));
}

bool SerialPort::isOpen() const
{
    return m_state->handle != INVALID_HANDLE_VALUE;
}

void SerialPort::close()
{
    if (isOpen())
        CloseHandle(std::exchange(m_state->handle, INVALID_HANDLE_VALUE));
}

bool SerialPort::canKeepLinesOnClose()
{
    return false;
}

void SerialPort::closeKeepingLines()
{
    close();
}

bool SerialPort::write(QByteArrayView bytes)
{
    for (DWORD count = 0; !bytes.isEmpty(); bytes = bytes.sliced(count)) {
        if (!WriteFile(m_state->handle, bytes.data(), static_cast<DWORD>(bytes.size()), &count, nullptr) || count == 0)
            return false;
    }
    return true;
}

std::optional<QByteArray> SerialPort::read(Millis timeout)
{
    // A read waits until it has all that it asked for. So it waits for one byte, and then asks for what is there.
    QByteArray bytes;
    std::optional<DWORD> waiting = waitingBytes(m_state->handle);
    if (waiting == 0U && timeout.count() > 0) {
        if (!m_state->limitWaits(timeout) || !readOnto(bytes, m_state->handle, 1))
            return std::nullopt;
        waiting = waitingBytes(m_state->handle);
    }
    const bool isThere = waiting && (*waiting == 0 || readOnto(bytes, m_state->handle, *waiting));
    return isThere || !bytes.isEmpty() ? std::optional(bytes) : std::nullopt;
}

PortChange SerialPort::setBaudRate(int rate)
{
    // Drivers have no one error for a rate that they refuse.
    if (!m_state->configure(rate))
        return waitingBytes(m_state->handle) ? PortChange::Unsupported : PortChange::PortGone;
    m_state->rate = rate;
    return PortChange::Done;
}

PortChange SerialPort::setDtr(bool asserted)
{
    m_state->dtr = asserted;
    return escapeComm(m_state->handle, asserted ? SETDTR : CLRDTR);
}

PortChange SerialPort::setRts(bool asserted)
{
    m_state->rts = asserted;
    return escapeComm(m_state->handle, asserted ? SETRTS : CLRRTS);
}

PortChange SerialPort::setDtrAndRts(bool, bool)
{
    return PortChange::Unsupported;
}

} // namespace esparted
