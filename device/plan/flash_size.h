#pragma once

#include "device/plan/planner.h"

namespace esparted {

void planWish(Planner &planner, const FlashSizeWish &wish);

} // namespace esparted
