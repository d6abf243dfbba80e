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

Failure hasToStay(const Partition &partition);
Failure doesNotFit(const Layout &layout);
/// Throws doesNotFit(before) if there is no result.
Layout required(const std::optional<Layout> &result, const Layout &before);

/// Every partition as low as it can go.
std::optional<Layout> packed(Layout layout);

/// The packed layout with the selected partitions scaled by the largest common factor that fits.
/// Apps that lie where code can run stay there.
std::optional<Layout> scaledToFit(const Layout &before, const Selection &selected);

/// The layout as it is if it can be pushed into shape, and otherwise with room taken from others than the kept ones.
Layout madeToFit(const Layout &layout, const Selection &kept);

} // namespace esparted
