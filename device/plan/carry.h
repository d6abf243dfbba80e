#pragma once

#include "device/plan/planner.h"

namespace esparted {

/// How one partition's contents get to their new place.
struct Carry {
    PlanStep::Fate fate = PlanStep::Kept;
    QString sentence;
    std::optional<Extent> extent;
};

/// For a partition whose range changes. `before` lies inside the flash.
Carry carryContents(Planner &planner, const Partition &before, const Partition &after);

/// The same where only the table is written, so that no byte can move.
Carry leaveContents(Planner &planner, const Partition &before, const Partition &after);

} // namespace esparted
