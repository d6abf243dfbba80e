#include "model/table/layout/fitting.h"

#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>
#include <utility>

namespace esparted {
namespace {

std::optional<Layout> pushed(Layout layout)
{
    return layout.pushFrom(0, layout.settings.flashEnd()) ? std::optional(layout) : std::nullopt;
}

bool hasAppOutOfReach(const Layout &layout)
{
    return std::ranges::any_of(layout.partitions, [](const Partition &partition) {
        return partition.isApp() && partition.end() > appAddressLimit;
    });
}

} // namespace

Failure hasToStay(const Partition &partition)
{
    return {Failure::Invalid, Tr::tr("'%1' has to stay where it is.").arg(plainText(partition.name))};
}

Failure doesNotFit(const Layout &layout)
{
    qint64 next = layout.settings.firstFreeOffset();
    for (const Partition &partition : layout.partitions) {
        if (partition.isPrimary())
            continue;
        if (layout.isAnchored(partition) && partition.offset < next)
            return hasToStay(partition);
        next = layout.isAnchored(partition) ? partition.end()
                                            : alignUp(next, partition.offsetAlignment()) + partition.size;
    }
    return {Failure::Invalid,
            Tr::tr("That does not fit in %1 of flash.").arg(sizeForPeople(layout.settings.flashEnd())),
            Tr::tr("Make another partition smaller, or choose a larger flash.")};
}

bool isUserApp(const Partition &partition)
{
    return partition.isApp() && !partition.isTee();
}

std::optional<Layout> packed(Layout layout)
{
    const QSet<int> floating = layout.floating;
    for (const Partition &partition : std::as_const(layout.partitions))
        layout.floating.insert(partition.id);
    const bool fits = layout.pushFrom(0, layout.settings.flashEnd());
    layout.floating = floating;
    return fits ? std::optional(layout) : std::nullopt;
}

Layout required(const std::optional<Layout> &result, const Layout &before)
{
    if (!result)
        throw doesNotFit(before);
    return *result;
}

std::optional<Layout> scaledToFit(const Layout &before, const Selection &selected)
{
    qint64 largest = 0;
    for (const Partition &partition : before.partitions)
        largest = qMax(largest, selected(partition) ? partition.size : 0);
    if (largest == 0)
        return packed(before);

    const bool keepsAppsInReach = !hasAppOutOfReach(before);
    const auto scaled = [&](qint64 largestSectors) {
        Layout layout = before;
        for (Partition &partition : layout.partitions) {
            if (!selected(partition))
                continue;
            const qint64 step = partition.isApp() ? appAlignment : sectorSize;
            const qint64 size = alignDown(partition.size * largestSectors / largest * sectorSize, step);
            const qint64 useful = partition.isFileSystem() ? qMin(partition.size, smallestUsefulFileSystem) : 0;
            partition.size = std::max({size, before.floorOf(partition).size, step, useful});
        }
        const std::optional<Layout> result = packed(layout);
        return result && keepsAppsInReach && hasAppOutOfReach(*result) ? std::nullopt : result;
    };
    std::optional<Layout> best;
    for (qint64 low = 0, high = before.settings.flashEnd() / sectorSize - 1; low <= high;) {
        const qint64 middle = (low + high) / 2;
        const std::optional<Layout> tried = scaled(middle);
        best = tried ? tried : best;
        (tried ? low : high) = tried ? middle + 1 : middle - 1;
    }
    return best;
}

Layout madeToFit(const Layout &layout, const Selection &kept)
{
    std::optional<Layout> result = pushed(layout);
    if (!result)
        result = packed(layout);
    const QList<Selection> donors{&Partition::isFileSystem,
                                  [](const Partition &other) { return other.isFileSystem() || isUserApp(other); }};
    for (const Selection &donor : donors) {
        if (!result)
            result = scaledToFit(layout, [&](const Partition &other) { return donor(other) && !kept(other); });
    }
    return required(result, layout);
}

} // namespace esparted
