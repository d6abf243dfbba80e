#pragma once

#include "device/flash/flash_reader.h"

#include <functional>

namespace esparted {

/// What some sectors should hold.
struct FlashGoal {
    SectorDigests digests;
    std::function<QByteArray(qint64 offset)> sector;
    /// This sector is erased first and written last, so that no firmware starts over half-written data.
    std::optional<qint64> tableOffset;
};

/// The goal of holding `bytes` at `range`, with erased flash after them. The rest of a shared sector is kept.
FlashGoal goalOfBytes(FlashReader &reader, Range range, const QByteArray &bytes);

/// Writes the sectors that differ, verifies them all, and commits. An image file is unchanged after a failure.
void makeFlashEqual(Flash &flash, FlashReader &reader, Progress &progress, const FlashGoal &goal);

} // namespace esparted
