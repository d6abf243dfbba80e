#include "model/table/layout/fitting.h"

#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>
#include <utility>

namespace esparted {

bool hasAppOutOfReach(const Layout &layout)
{
    return std::ranges::any_of(layout.partitions, [](const Partition &partition) {
        return partition.isApp() && partition.end() > appAddressLimit;
    });
}

Selection sameSizeAs(const Layout &layout, const Partition &partition)
{
    if (layout.linkedSlots && partition.isOtaSlot())
        return &Partition::isOtaSlot;
    return [id = partition.id](const Partition &other) { return other.id == id; };
}

Failure hasToStay(const Partition &partition)
{
    return {Failure::Invalid, Tr::tr("'%1' has to stay where it is.").arg(plainText(partition.name))};
}

std::optional<Partition> anchorInTheWay(const Layout &layout)
{
    qint64 next = layout.settings.firstFreeOffset();
    for (const Partition &partition : layout.partitions) {
        if (partition.isPrimary())
            continue;
        if (layout.isAnchored(partition) && partition.offset < next)
            return partition;
        next = layout.isAnchored(partition) ? partition.end()
                                            : alignUp(next, partition.offsetAlignment()) + partition.size;
    }
    return std::nullopt;
}

Failure doesNotFit(const Layout &layout)
{
    if (const std::optional<Partition> obstacle = anchorInTheWay(layout))
        return hasToStay(*obstacle);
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
    return largestThatFits({0, before.settings.flashEnd() / sectorSize - 1}, 1, scaled);
}

std::optional<Layout> largestThatFits(Range values, qint64 step,
                                      const std::function<std::optional<Layout>(qint64)> &layoutFor)
{
    std::optional<Layout> best;
    for (qint64 low = alignUp(values.offset, step) / step, high = values.end() / step; low <= high;) {
        const qint64 middle = (low + high) / 2;
        const std::optional<Layout> tried = layoutFor(middle * step);
        best = tried ? tried : best;
        (tried ? low : high) = tried ? middle + 1 : middle - 1;
    }
    return best;
}

} // namespace esparted
