#pragma once

#include "device/repartition/blueprint.h"
#include "device/repartition/plan.h"

namespace esparted {

/// Fills in the plan's bytes and time.
void estimate(Board &board, const Blueprint &blueprint, Plan &plan);

} // namespace esparted
