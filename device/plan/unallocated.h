#pragma once

#include "device/flash/flash_view.h"
#include "device/plan/plan.h"

namespace esparted {

/// Adds the steps for what lies outside the board's table: `unlisted`, and any other bytes that `wanted` would cover.
/// `adopted` are file systems there that a new partition takes over.
void planUnallocated(FlashView &flash, const BoardInfo &info, const Partitions &wanted, const QList<Unlisted> &unlisted,
                     const Ranges &adopted, Plan &plan);

} // namespace esparted
