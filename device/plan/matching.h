#pragma once

#include "model/table/partition.h"

#include <QHash>

namespace esparted {

/// For each index in `wanted` that is one of the present partitions, its index in `present`.
QHash<qsizetype, qsizetype> matchPartitions(const Partitions &present, const Partitions &wanted, bool byId);

} // namespace esparted
