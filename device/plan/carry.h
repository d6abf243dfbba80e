#pragma once

#include "device/plan/blueprint.h"
#include "device/plan/plan.h"

namespace esparted {

/// How one partition's contents get to their new place.
struct Carry {
    PlanStep::Fate fate = PlanStep::Kept;
    QString sentence;
    std::optional<Piece> piece;
};

/// For a partition whose range changes. `before` lies inside the flash.
Carry carryContents(Board &board, const Partition &before, const Partition &after);

/// The same where only the table is written, so that no byte can move.
Carry leaveContents(Board &board, const Partition &before, const Partition &after);

} // namespace esparted
