#pragma once

#include "device/plan/blueprint.h"
#include "device/plan/plan.h"

namespace esparted {

/// Fills in the plan's bytes and time.
void estimate(Board &board, const Blueprint &blueprint, Plan &plan);

} // namespace esparted
