#include "model/table/layout/giving_way.h"

#include "model/support/tr.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

constexpr qint64 smallestUsefulApp = 256 * KB;

/// Pushes partitions up until none overlaps, and then back down from the end of the flash.
std::optional<Layout> squeezed(const Layout &before, qint64 appLimit)
{
    Layout layout = before;
    qint64 next = layout.settings.firstFreeOffset();
    for (Partition &partition : layout.partitions) {
        const qint64 first = alignUp(next, partition.offsetAlignment());
        if (!before.isAnchored(partition))
            partition.offset = before.floating.contains(partition.id) ? first : qMax(partition.offset, first);
        next = partition.isPrimary() ? next : partition.end();
    }
    qint64 limit = layout.settings.flashEnd();
    for (qsizetype index = layout.partitions.size() - 1; index >= 0; --index) {
        Partition &partition = layout.partitions[index];
        if (partition.isPrimary())
            continue;
        limit = partition.isApp() ? qMin(limit, appLimit) : limit;
        if (partition.end() > limit) {
            if (before.isAnchored(before.partitions[index]))
                return std::nullopt;
            partition.offset = alignDown(limit - partition.size, partition.offsetAlignment());
        }
        limit = partition.offset;
    }
    return limit >= layout.settings.firstFreeOffset() ? std::optional(layout) : std::nullopt;
}

/// `sizeAt` takes a partition's index.
Layout withNewSizes(const Layout &before, const Selection &selected, const std::function<qint64(int)> &sizeAt)
{
    Layout layout = before;
    for (int index = 0; index < before.partitions.size(); ++index) {
        const Partition &partition = before.partitions[index];
        if (!selected(partition))
            continue;
        layout.partitions[index].size = sizeAt(index);
        if (index > 0 && partition.isApp() && selected(before.partitions[index - 1]) &&
            partition.offset - before.freeFrom(index) < appAlignment)
            layout.floating.insert(partition.id);
    }
    return layout;
}

qint64 leastAsDonor(const Layout &layout, const Partition &partition)
{
    const qint64 builtApp = alignUp(layout.settings.app.value_or(BuiltBinary()).size, appAlignment);
    const qint64 useful = partition.isApp() ? qMax(smallestUsefulApp, builtApp) : smallestUsefulFileSystem;
    return qMax(layout.floorOf(partition).size, qMin(partition.size, useful));
}

Layout cutDownTo(const Layout &layout, const Selection &donor, qint64 level)
{
    return withNewSizes(layout, donor, [&](int index) {
        const Partition &partition = layout.partitions[index];
        const qint64 cut = partition.size <= level ? partition.size : alignDown(level, partition.offsetAlignment());
        return qMax(cut, leastAsDonor(layout, partition));
    });
}

std::optional<Layout> cutToFit(const Layout &layout, const Selection &donor, qint64 appLimit)
{
    return largestThatFits({0, layout.settings.flashEnd()}, sectorSize,
                           [&](qint64 level) { return squeezed(cutDownTo(layout, donor, level), appLimit); });
}

std::optional<Layout> withRoomTaken(const Layout &layout, const Selection &kept, Donors donors, qint64 appLimit)
{
    const Selection files = [&](const Partition &other) { return other.isFileSystem() && !kept(other); };
    const Selection apps = [&](const Partition &other) { return isUserApp(other) && !kept(other); };
    if (const std::optional<Layout> result = squeezed(layout, appLimit))
        return result;
    const Layout leastFiles = cutDownTo(layout, files, 0);
    if (squeezed(leastFiles, appLimit))
        return cutToFit(layout, files, appLimit);
    const std::optional<Layout> smallerApps =
        donors == Donors::FileSystemsThenApps ? cutToFit(leastFiles, apps, appLimit) : std::nullopt;
    if (!smallerApps)
        return std::nullopt;
    // Apps give in steps of 64 KB, so the file systems may get some back.
    return cutToFit(withNewSizes(layout, apps, [&](int index) { return smallerApps->partitions[index].size; }), files,
                    appLimit);
}

qint64 appLimitOf(const Layout &layout)
{
    return hasAppOutOfReach(layout) ? addressSpace : appAddressLimit;
}

} // namespace

Layout madeToFit(const Layout &layout, const Selection &kept)
{
    Layout result = layout;
    if (result.pushFrom(0, layout.settings.flashEnd()))
        return result;
    result = required(withRoomTaken(layout, kept, Donors::FileSystemsThenApps, appLimitOf(layout)), layout);
    result.floating = layout.floating;
    return result;
}

std::optional<Layout> withSizeOf(const Layout &layout, const Selection &selected, qint64 size, Donors donors)
{
    std::optional<Layout> result = withRoomTaken(withNewSizes(layout, selected, [size](int) { return size; }), selected,
                                                 donors, appLimitOf(layout));
    if (result)
        result->floating = layout.floating;
    return result;
}

QString whoGivesWay(const Layout &before, const Layout &after, const Selection &selected)
{
    QString text;
    for (const Partition &now : after.partitions) {
        const qint64 was = before.partitions.value(before.indexOf(now.id)).size;
        if (now.size < was && !selected(now)) {
            text = sentences(text,
                             Tr::tr("'%1' gives way by %2, and keeps %3.")
                                 .arg(plainText(now.name), sizeInKilobytes(was - now.size), sizeInKilobytes(now.size)));
        }
    }
    return text;
}

} // namespace esparted
