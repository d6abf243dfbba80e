#pragma once

#include "device/plan/planner.h"

namespace esparted {

/// A partition as it is on the board.
struct CarrySource {
    Partition row; ///< It lies inside the flash.
    /// Of the app in it, which may be longer than the row.
    std::optional<qint64> appLength;
    /// The bytes at its start that are the end of such an app.
    qint64 foreignStart = 0;
};

/// How one partition's contents get to their new place.
struct Carry {
    PlanStep::Fate fate = PlanStep::Kept;
    /// What becomes of the contents, or why they are lost. Empty if they move byte for byte.
    QString how;
    std::optional<Extent> extent;
    QString warning;
    /// Damaged files or keys are left out. Each is a loss that the planner has been told of.
    bool isPartial = false;
};

/// For a partition whose range changes.
Carry carryContents(Planner &planner, const CarrySource &source, const Partition &after);

/// The same where only the table is written, so that no byte can move.
Carry leaveContents(Planner &planner, const CarrySource &source, const Partition &after);

/// Firmware finds NVS by its subtype alone, so there NVS that is in use wins over the remains of a file system.
std::optional<RecognisedContents> liveContents(FlashView &flash, const Partition &row);
std::optional<RecognisedContents> liveContents(ByteSource &source, const Partition &row);

/// The name of that format, or empty.
QString formatIn(FlashView &flash, const Partition &row);

} // namespace esparted
