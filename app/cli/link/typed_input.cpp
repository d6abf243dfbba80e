#include "app/cli/link/typed_input.h"

#include "app/cli/frame/streams.h"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace esparted::cli {

struct TypedInput::Shared {
    std::mutex mutex;
    std::condition_variable wasTaken;
    QByteArray bytes;
};

TypedInput::TypedInput() : m_shared(std::make_shared<Shared>())
{
    // A read cannot be interrupted, so the thread ends with the input or the program.
    std::thread([shared = m_shared] {
        // Little enough for a chip's receive buffer.
        constexpr int portion = 128;
        for (QByteArray bytes; !(bytes = readSomeInputAside(portion).value_or(QByteArray())).isEmpty();) {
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
