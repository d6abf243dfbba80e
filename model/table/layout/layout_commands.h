#pragma once

#include "model/table/layout/layout.h"

namespace esparted {

// Each throws Failure::Invalid, with the reason, if the result would not fit.

/// Closes the gaps and gives all free space to the row, or with id 0 to the file system or else the apps.
Layout filled(const Layout &layout, int id = 0);

/// Gives all OTA slots the size of the largest, or as much of it as free space and the file systems can spare.
Layout withEqualSlots(const Layout &layout);

Layout withoutGaps(const Layout &layout);

/// Scales the apps and file systems so that the layout fills a flash of that size.
Layout fitted(const Layout &layout, qint64 flashSize);

/// Pushes partitions along until all are aligned and none overlaps another or the table.
Layout reflowed(const Layout &layout);

/// Gives the row that size and pushes later rows along, taking from the file system or the apps if the flash is full.
Layout resized(const Layout &layout, int id, qint64 size);

/// Adds the partition after the one at `index`, or first for -1. It gets a free name, and a free slot number if it is
/// an app. In a full flash, a file system or else the apps give way, a new app among them.
Layout withInserted(const Layout &layout, Partition partition, int index);

/// Adds a data partition that fills the gap around the address.
Layout withPartitionInGap(const Layout &layout, qint64 address);

/// Changes places with the neighbour `steps` further on. Nothing happens at either end.
Layout reordered(const Layout &layout, int id, int steps);

/// Puts otadata and the first app where Arduino uploads to, and what does not fit before them after the apps.
Layout arrangedForArduino(const Layout &layout);

} // namespace esparted
