#pragma once

#include "model/table/layout/fitting.h"

// Who makes room when a layout is too long: free space, then the file systems, then the apps. Of each kind the largest
// gives first, and none goes below its floor. Partitions move no further than they must.

namespace esparted {

enum class Donors { FileSystems, FileSystemsThenApps };

/// The layout pushed into shape, with room taken from others than the kept ones. Throws doesNotFit().
Layout madeToFit(const Layout &layout, const Selection &kept);

/// Gives the selected partitions that size. Those that touched stay together, and apps stay where code can run.
std::optional<Layout> withSizeOf(const Layout &layout, const Selection &selected, qint64 size, Donors donors);

/// Names the partitions that became smaller, other than the selected ones, and says by how much. May be empty.
QString whoGivesWay(const Layout &before, const Layout &after, const Selection &selected);

} // namespace esparted
