#pragma once

#include "model/contents/fat/reader.h"

namespace esparted::fat {

qint64 clustersNeeded(const Volume &volume);

/// The same volume with the geometry that it has in a partition of this size.
Volume resizedVolume(const Volume &volume, qint64 partitionSize);

/// The nodes must fit the volume's geometry, and that the partition.
QByteArray writePartition(const Volume &volume, qint64 partitionSize);

} // namespace esparted::fat
