#pragma once

#include "device/plan/planner.h"

namespace esparted {

void planWish(Planner &planner, const InstallWish &wish);

} // namespace esparted
