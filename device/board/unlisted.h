#pragma once

#include "device/board/board_info.h"
#include "device/flash/flash_view.h"
#include "device/flash/progress.h"

namespace esparted {

/// The flash after the table that no partition covers.
Ranges unallocatedRanges(const BoardInfo &info, qint64 reach);

/// File systems and NVS that start in those ranges.
QList<Unlisted> findUnlisted(FlashView &reader, const BoardInfo &info, Progress *progress = nullptr);
/// Only those that start where their gap does, as MicroPython's. A gap that starts erased costs one short digest.
QList<Unlisted> findUnlistedAtGapStarts(FlashView &reader, const BoardInfo &info);

} // namespace esparted
