#pragma once

#include "model/support/failure.h"
#include "model/table/layout/layout.h"

#include <functional>
#include <optional>

// Makes a layout fit its flash, for the layout commands.

namespace esparted {

using Selection = std::function<bool(const Partition &)>;

constexpr qint64 smallestUsefulFileSystem = 64 * KB;

bool isUserApp(const Partition &partition);
bool hasAppOutOfReach(const Layout &layout);
/// The partition, and the other OTA slots if it is one and they are linked.
Selection sameSizeAs(const Layout &layout, const Partition &partition);

/// A partition that cannot move, and that those before it reach into.
std::optional<Partition> anchorInTheWay(const Layout &layout);
Failure hasToStay(const Partition &partition);
Failure doesNotFit(const Layout &layout);
/// Throws doesNotFit(before) if there is no result.
Layout required(const std::optional<Layout> &result, const Layout &before);

/// Every partition as low as it can go.
std::optional<Layout> packed(Layout layout);

/// The packed layout with the selected partitions scaled by the largest common factor that fits.
/// Apps that lie where code can run stay there.
std::optional<Layout> scaledToFit(const Layout &before, const Selection &selected);

/// The layout for the largest multiple of `step` in `values`, its end included, that has one. Smaller values must fit
/// wherever a larger one does.
std::optional<Layout> largestThatFits(Range values, qint64 step,
                                      const std::function<std::optional<Layout>(qint64)> &layoutFor);

} // namespace esparted
