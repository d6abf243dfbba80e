#pragma once

#include "model/table/table.h"

namespace esparted {

/// The resolved table with every diagnostic, in the order of its lines.
Table checkDesign(const Design &design);

/// The same for entries that did not come from text. Their order is free.
Table checkPartitions(const Partitions &partitions, const TableSettings &settings);

} // namespace esparted
