#include "app/cli/frame/streams.h"

#include <QString>
#include <QStringEncoder>

#include <qt_windows.h>

// Past the C library, whose text mode changes line ends and stops at 0x1a. A console is spoken to in UTF-16, so its
// code page neither matters nor changes.
namespace esparted::cli {
namespace {

HANDLE handleOf(Stream stream)
{
    if (stream == Stream::Input)
        return GetStdHandle(STD_INPUT_HANDLE);
    return GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

bool writeToConsole(HANDLE console, QStringView text)
{
    for (DWORD count = 0; !text.isEmpty(); text = text.sliced(count)) {
        if (!WriteConsoleW(console, text.utf16(), static_cast<DWORD>(text.size()), &count, nullptr) || count == 0)
            return false;
    }
    return true;
}

std::optional<QByteArray> readFromConsole(HANDLE console, qsizetype most)
{
    constexpr qsizetype longestCharacter = 4;
    constexpr QChar controlZ(0x1a);
    // It keeps half a surrogate pair for the next call.
    static QStringEncoder toUtf8(QStringEncoder::Utf8);
    QString text(most / longestCharacter, Qt::Uninitialized);
    DWORD count = 0;
    if (!ReadConsoleW(console, text.data(), static_cast<DWORD>(text.size()), &count, nullptr))
        return std::nullopt;
    text.truncate(count);
    return text.startsWith(controlZ) ? QByteArray() : QByteArray(toUtf8(text));
}

} // namespace

bool isTerminal(Stream stream)
{
    // _isatty() takes NUL and serial ports for terminals too.
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode);
}

bool writeTo(Stream stream, QByteArrayView bytes)
{
    if (isTerminal(stream))
        return writeToConsole(handleOf(stream), QString::fromUtf8(bytes));
    for (DWORD count = 0; !bytes.isEmpty(); bytes = bytes.sliced(count)) {
        if (!WriteFile(handleOf(stream), bytes.data(), static_cast<DWORD>(bytes.size()), &count, nullptr) || count == 0)
            return false;
    }
    return true;
}

std::optional<QByteArray> readSomeInput(qsizetype most)
{
    if (isTerminal(Stream::Input))
        return readFromConsole(handleOf(Stream::Input), most);
    QByteArray bytes(most, Qt::Uninitialized);
    DWORD count = 0;
    // An empty read of a pipe that is still open only means that nothing was written.
    do {
        if (!ReadFile(handleOf(Stream::Input), bytes.data(), static_cast<DWORD>(most), &count, nullptr)) {
            const DWORD error = GetLastError();
            return error == ERROR_BROKEN_PIPE || error == ERROR_HANDLE_EOF ? std::optional(QByteArray()) : std::nullopt;
        }
    } while (count == 0 && PeekNamedPipe(handleOf(Stream::Input), nullptr, 0, nullptr, nullptr, nullptr));
    return bytes.left(count);
}

std::optional<QByteArray> readSomeInputAside(qsizetype most)
{
    return readSomeInput(most);
}

bool enableColors()
{
    DWORD mode = 0;
    return !GetConsoleMode(handleOf(Stream::Output), &mode) ||
           SetConsoleMode(handleOf(Stream::Output), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

} // namespace esparted::cli
