#include "app/cli/frame/interrupt.h"

#include <csignal>

namespace esparted::cli {
namespace {

// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): a signal handler has no other way in.
std::atomic<Progress *> interruptible = nullptr;

extern "C" void cancelOnSignal(int number)
{
    std::signal(number, SIG_DFL);
    if (Progress *progress = interruptible)
        progress->cancel();
}

} // namespace

void cancelOnInterrupt(Progress *progress)
{
    interruptible = progress;
#ifdef SIGBREAK
    // Ctrl+Break, which is also what Windows programs send to stop a child.
    constexpr int politeEnd = SIGBREAK;
#else
    constexpr int politeEnd = SIGTERM;
#endif
    for (const int number : {SIGINT, politeEnd})
        std::signal(number, progress != nullptr ? cancelOnSignal : SIG_DFL);
}

} // namespace esparted::cli
