#include "app/cli/frame/interrupt.h"

#include <csignal>

namespace esparted::cli {
namespace {

// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): a signal handler has no other way in.
std::atomic<Progress *> interruptibleWork = nullptr;

extern "C" void cancelWorkOnSignal(int number)
{
    std::signal(number, SIG_DFL);
    if (Progress *progress = interruptibleWork)
        progress->cancel();
}

} // namespace

void cancelOnInterrupt(Progress *progress)
{
    interruptibleWork = progress;
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, progress != nullptr ? cancelWorkOnSignal : SIG_DFL);
}

} // namespace esparted::cli
