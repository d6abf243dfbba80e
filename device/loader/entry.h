#pragma once

#include "device/flash/progress.h"
#include "device/flash/target.h"
#include "device/loader/channel.h"

// Into the loader and out of it.
namespace esparted {

/// What is known of a board's automatic reset.
enum class ResetLines {
    None,     ///< The link has no lines, or they are not to be used.
    Unproven, ///< They may lead nowhere, and someone may have pressed the buttons.
    Working,  ///< The chip can be brought back whatever happens to it.
};

/// Handshakes with growing patience, for about three seconds.
bool findLoader(Channel &channel);
/// The same after a Glitch, when the rest of an answer may still be on its way.
bool regainStep(Channel &channel);
/// Runs `work`, and after a Glitch gets back in step and runs it again, a bounded number of times.
void retrying(Channel &channel, const std::function<void()> &work);

/// Tries each way of resetting in turn until the loader answers, or throws a Failure that says what to do. Follows
/// a port that vanishes meanwhile.
ResetLines enterLoader(Channel &channel, ResetBefore before, const Progress &progress);

/// After a reset, whether the chip has left the loader. It has not if the lines are not wired or BOOT is held.
/// What the channel overheard before the reset must have been forgotten.
bool leftLoader(Channel &channel);

} // namespace esparted
