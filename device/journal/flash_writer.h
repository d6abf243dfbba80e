#pragma once

#include "device/board/board.h"
#include "device/flash/flash_view.h"

#include <functional>

namespace esparted {

/// What some sectors should hold.
struct FlashGoal {
    SectorDigests digests;
    std::function<QByteArray(qint64 offset)> sector;
    /// Where the table is now, and where it will be. Both are erased first and written last, in this order, so that
    /// no firmware starts over half-written data. Empty if the table stays in place meanwhile.
    QList<qint64> guardedTables;
    /// What is written before and after the other sectors.
    Ranges early, late;
};

/// Writes the sectors that differ, verifies them all, and commits. An image file is unchanged after a failure.
void makeFlashEqual(Board &board, const FlashGoal &goal);

/// Inspects the board after a change that is complete. A failure here does not undo it, so it is only a notice.
void refreshAfterChange(Board &board);

} // namespace esparted
