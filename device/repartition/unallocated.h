#pragma once

#include "device/flash/ranges.h"
#include "device/repartition/plan.h"

namespace esparted {

/// Adds the steps for what lies outside the board's table: `strays`, and any other bytes that `wanted` would cover.
/// `adopted` are file systems there that a new partition takes over.
void planUnallocated(Board &board, const Partitions &wanted, const QList<Stray> &strays, const Ranges &adopted,
                     Plan &plan);

} // namespace esparted
