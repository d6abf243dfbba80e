#include "app/cli/frame/streams.h"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <thread>
#include <unistd.h>

namespace esparted::cli {
namespace {

FILE *fileOf(Stream stream)
{
    if (stream == Stream::Input)
        return stdin;
    return stream == Stream::Output ? stdout : stderr;
}

bool isBackgroundJob()
{
    const pid_t foreground = tcgetpgrp(STDIN_FILENO);
    return foreground > 0 && foreground != getpgrp();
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

std::optional<QByteArray> readSomeInputAside(qsizetype most)
{
    constexpr std::chrono::milliseconds glance{100};
    // The read fails instead.
    std::signal(SIGTTIN, SIG_IGN);
    for (;; std::this_thread::sleep_for(glance)) {
        const bool wasInBackground = isBackgroundJob();
        if (std::optional<QByteArray> bytes = readSomeInput(most); bytes || !(wasInBackground || isBackgroundJob()))
            return bytes;
    }
}

bool enableColors()
{
    return true;
}

} // namespace esparted::cli
