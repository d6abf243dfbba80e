#pragma once

#include "device/board/board_info.h"
#include "device/flash/flash_view.h"

namespace esparted {

/// The flash after the table that no partition covers.
Ranges unallocatedRanges(const BoardInfo &info, qint64 reach);

QList<Unlisted> findUnlisted(FlashView &reader, const BoardInfo &info);

} // namespace esparted
