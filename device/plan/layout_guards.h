#pragma once

#include "device/plan/planner.h"

namespace esparted {

/// Whether the new table gets an MD5 record.
bool keepsMd5(const BoardInfo &info, const LayoutWish &wish);

/// Throws unless the table is valid and safe to write to this board.
/// `info` has the bootloader that will read it. A table that comes with its app need only be free of overlaps.
void requireSafeLayout(Planner &planner, const BoardInfo &info, const LayoutWish &wish, bool comesWithApp);

} // namespace esparted
