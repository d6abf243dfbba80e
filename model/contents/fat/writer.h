#pragma once

#include "model/contents/fat/reader.h"

namespace esparted::fat {

qint64 clustersNeeded(const Volume &volume);
qint64 rootRecordsNeeded(const Volume &volume);

/// The same volume with the geometry that it has in a partition of this size.
Volume resizedVolume(const Volume &volume, qint64 partitionSize);

/// The nodes must fit the volume's geometry, and that the partition.
QByteArray writePartition(const Volume &volume, qint64 partitionSize);

/// The partition that the volume was read from, with what has changed since. Nodes keep their clusters, and wear
/// levelling keeps its state where it can. The nodes must fit.
QByteArray updatePartition(const Volume &volume, const QByteArray &previous);

} // namespace esparted::fat
