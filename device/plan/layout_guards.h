#pragma once

#include "device/plan/planner.h"

namespace esparted {

/// Throws unless the table is valid and safe to write to this board.
void requireSafeLayout(Planner &planner, const LayoutWish &wish);

} // namespace esparted
