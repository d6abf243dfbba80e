#pragma once

#include "device/plan/plan.h"
#include "device/plan/sector_plan.h"

namespace esparted {

/// Fills in the plan's bytes and time.
void estimate(Board &board, const SectorPlan &sectors, Plan &plan);

} // namespace esparted
