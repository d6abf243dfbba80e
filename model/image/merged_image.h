#pragma once

#include "model/table/partition.h"

#include <QByteArrayView>

namespace esparted {

/// Whether the bytes are a dump or a merged image: a partition table lies before their first app.
bool isMergedImage(QByteArrayView bytes);

/// The rows of that table, or none.
Partitions partitionsOfMergedImage(QByteArrayView bytes);

} // namespace esparted
