#pragma once

#include "device/plan/planner.h"

namespace esparted {

/// Whether the new table gets an MD5 record.
bool keepsMd5(const BoardInfo &info, const LayoutWish &wish);

/// Throws unless the table is valid and safe to write to this board.
void requireSafeLayout(Planner &planner, const LayoutWish &wish);

} // namespace esparted
