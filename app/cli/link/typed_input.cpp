#include "app/cli/link/typed_input.h"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace esparted::cli {
namespace {

/// Past the C library's buffer, whose lock the end of the program would wait for. Empty at the end of the input.
QByteArray readSomeInput()
{
    // Little enough for a chip's receive buffer.
    constexpr int portion = 128;
    QByteArray bytes(portion, '\0');
#ifdef Q_OS_WIN
    const qsizetype count = _read(0, bytes.data(), portion);
#else
    const qsizetype count = ::read(STDIN_FILENO, bytes.data(), portion);
#endif
    return bytes.left(qMax<qsizetype>(0, count));
}

} // namespace

struct TypedInput::Shared {
    std::mutex mutex;
    std::condition_variable wasTaken;
    QByteArray bytes;
};

TypedInput::TypedInput() : m_shared(std::make_shared<Shared>())
{
    // A read cannot be interrupted, so the thread ends with the input or the program.
    std::thread([shared = m_shared] {
        for (QByteArray bytes; !(bytes = readSomeInput()).isEmpty();) {
            std::unique_lock lock(shared->mutex);
            shared->wasTaken.wait(lock, [&] { return shared->bytes.isEmpty(); });
            shared->bytes = bytes;
        }
    }).detach();
}

QByteArray TypedInput::take()
{
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->wasTaken.notify_one();
    return std::exchange(m_shared->bytes, {});
}

} // namespace esparted::cli
