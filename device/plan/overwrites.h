#pragma once

#include "device/plan/planner.h"

// The wishes that replace bytes where they are, whatever those were.
namespace esparted {

void planWish(Planner &planner, const PartitionWish &wish);
void planWish(Planner &planner, const BootSlotWish &wish);
void planWish(Planner &planner, const RestoreWish &wish);

} // namespace esparted
