#include "app/cli/frame/streams.h"

#include <cerrno>
#include <cstdio>
#include <unistd.h>

namespace esparted::cli {
namespace {

FILE *fileOf(Stream stream)
{
    if (stream == Stream::Input)
        return stdin;
    return stream == Stream::Output ? stdout : stderr;
}

} // namespace

bool isTerminal(Stream stream)
{
    return isatty(fileno(fileOf(stream))) != 0;
}

bool writeTo(Stream stream, QByteArrayView bytes)
{
    const auto count = static_cast<size_t>(bytes.size());
    return count == 0 ||
           (std::fwrite(bytes.data(), 1, count, fileOf(stream)) == count && std::fflush(fileOf(stream)) == 0);
}

std::optional<QByteArray> readSomeInput(qsizetype most)
{
    QByteArray bytes(most, Qt::Uninitialized);
    qsizetype count = 0;
    do {
        count = ::read(STDIN_FILENO, bytes.data(), most);
    } while (count < 0 && errno == EINTR);
    return count < 0 ? std::nullopt : std::optional(bytes.left(count));
}

bool enableColors()
{
    return true;
}

} // namespace esparted::cli
