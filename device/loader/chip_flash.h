#pragma once

#include "device/flash/flash.h"
#include "device/flash/progress.h"
#include "device/flash/target.h"
#include "device/loader/stub.h"

#include <memory>

namespace esparted {

/// Connects to the chip on the target's port, or throws Failure. `progress` must outlive the flash.
/// In secure download mode read() and digest() throw Failure::Refused, writes go unverified, and size() is only the
/// 16 MB that a ROM can reach.
std::unique_ptr<Flash> connectToChip(const Target &target, Progress &progress);

/// The same over a link that is already open.
std::unique_ptr<Flash> connectToChip(std::unique_ptr<Link> link, const Target &target, Progress &progress,
                                     const StubSource &stubs = embeddedStub);

} // namespace esparted
