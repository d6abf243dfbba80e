#include "device/link/modem_lines.h"

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <cerrno>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace esparted {

#ifdef Q_OS_WIN

namespace {

LineChange escapeComm(QSerialPort &port, DWORD function)
{
    if (EscapeCommFunction(port.handle(), function))
        return LineChange::Done;
    const DWORD error = GetLastError();
    const bool isUnsupported =
        error == ERROR_INVALID_FUNCTION || error == ERROR_NOT_SUPPORTED || error == ERROR_INVALID_PARAMETER;
    return isUnsupported ? LineChange::Unsupported : LineChange::PortGone;
}

} // namespace

LineChange changeDtr(QSerialPort &port, bool asserted)
{
    return escapeComm(port, asserted ? SETDTR : CLRDTR);
}

LineChange changeRts(QSerialPort &port, bool asserted)
{
    return escapeComm(port, asserted ? SETRTS : CLRRTS);
}

LineChange changeDtrAndRts(QSerialPort &, bool, bool)
{
    return LineChange::Unsupported;
}

bool canKeepLinesOnClose()
{
    return false;
}

void closeKeepingLines(QSerialPort &port)
{
    port.close();
}

#else

namespace {

LineChange controlModem(QSerialPort &port, unsigned long request, int &lines)
{
    if (ioctl(port.handle(), request, &lines) == 0)
        return LineChange::Done;
    const bool isGone = errno == EIO || errno == ENODEV || errno == ENXIO || errno == EPROTO;
    return isGone ? LineChange::PortGone : LineChange::Unsupported;
}

LineChange changeLine(QSerialPort &port, int line, bool asserted)
{
    return controlModem(port, asserted ? TIOCMBIS : TIOCMBIC, line);
}

} // namespace

LineChange changeDtr(QSerialPort &port, bool asserted)
{
    return changeLine(port, TIOCM_DTR, asserted);
}

LineChange changeRts(QSerialPort &port, bool asserted)
{
    return changeLine(port, TIOCM_RTS, asserted);
}

LineChange changeDtrAndRts(QSerialPort &port, bool dtr, bool rts)
{
    int lines = 0;
    if (const LineChange result = controlModem(port, TIOCMGET, lines); result != LineChange::Done)
        return result;
    lines = (lines & ~(TIOCM_DTR | TIOCM_RTS)) | (dtr ? TIOCM_DTR : 0) | (rts ? TIOCM_RTS : 0);
    return controlModem(port, TIOCMSET, lines);
}

bool canKeepLinesOnClose()
{
    return true;
}

void closeKeepingLines(QSerialPort &port)
{
    // QSerialPort puts the old settings back as it closes, so the last close has to be ours.
    const int last = fcntl(port.handle(), F_DUPFD_CLOEXEC, 0);
    port.close();
    if (last < 0)
        return;
    if (termios settings{}; tcgetattr(last, &settings) == 0) {
        settings.c_cflag &= ~static_cast<tcflag_t>(HUPCL);
        tcsetattr(last, TCSANOW, &settings);
    }
    close(last);
}

#endif

} // namespace esparted
