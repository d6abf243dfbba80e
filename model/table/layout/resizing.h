#pragma once

#include "model/table/layout/proposal.h"

// Resizing one partition by number. With `linkedSlots`, all OTA slots get the size of one.
// sizeLimits() and proposeSize() throw Failure::Invalid if the row is gone or has a fixed size.

namespace esparted {

struct SizeLimits {
    qint64 least = 0;
    qint64 most = 0;
};

/// Within these, no partition goes below its floor. Throws Failure::Invalid if no size fits.
SizeLimits sizeLimits(const Layout &layout, int id);

/// Rounded up to what the partition's kind needs, unless it is the size that it has.
qint64 legalSize(const Layout &layout, const Partition &partition, qint64 size);

/// Takes the legalSize(). Past the limits it warns of the contents that would no longer fit, and throws
/// Failure::Invalid if even that does not do.
Proposal proposeSize(const Layout &layout, int id, qint64 size);

} // namespace esparted
