#pragma once

#include "device/flash/progress.h"
#include "device/flash/target.h"
#include "device/loader/channel.h"

// Into the loader and out of it.
namespace esparted {

/// Handshakes with growing patience, for about three seconds.
bool findLoader(Channel &channel, bool sendSync = true);

/// Tries each way of resetting in turn until the loader answers, or throws a Failure that says what to do.
/// Returns whether the link has reset lines and they were used.
bool enterLoader(Channel &channel, ResetBefore before, const Progress &progress);

/// After a reset, whether the chip has left the loader. It has not if the lines are not wired or BOOT is held.
bool leftLoader(Channel &channel);

} // namespace esparted
