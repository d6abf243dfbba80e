#pragma once

#include "device/plan/planner.h"
#include "model/contents/otadata.h"

// The wishes that replace bytes where they are, whatever those were.
namespace esparted {

void planWish(Planner &planner, const PartitionWish &wish);
void planWish(Planner &planner, const BootSlotWish &wish);
void planWish(Planner &planner, const RestoreWish &wish);

/// Makes otadata select this OTA slot or factory app.
void stageBootSlot(PlannedFlash &flash, const BootSlots &bootSlots, int id);

} // namespace esparted
