#include "model/table/layout/resizing.h"

#include "model/support/tr.h"
#include "model/table/layout/giving_way.h"
#include "model/table/size_text.h"

namespace esparted {
namespace {

Partition resizableRow(const Layout &layout, int id)
{
    if (layout.indexOf(id) < 0)
        throw Failure(Failure::Invalid, Tr::tr("Select a partition."));
    const Partition &partition = layout.partitions[layout.indexOf(id)];
    if (Layout::hasFixedSize(partition))
        throw Failure(Failure::Invalid, Tr::tr("This partition has a fixed size."));
    return partition;
}

Layout ignoringContents(Layout layout)
{
    layout.floors.clear();
    layout.settings.app.reset();
    return layout;
}

SizeFloor floorOfAll(const Layout &layout, const Selection &selected)
{
    SizeFloor floor;
    for (Partition partition : layout.partitions) {
        // A floor counts here even if the partition is below it now.
        partition.size = addressSpace;
        if (const SizeFloor own = layout.floorOf(partition); selected(partition) && own.size > floor.size)
            floor = own;
    }
    return floor;
}

std::optional<qint64> largestSize(const Layout &layout, const Partition &partition)
{
    const std::optional<Layout> largest =
        largestThatFits({sectorSize, layout.settings.flashEnd()}, layout.sizeStep(partition), [&](qint64 size) {
            return withSizeOf(layout, sameSizeAs(layout, partition), size, Donors::FileSystemsThenApps);
        });
    return largest ? std::optional(largest->partitions[layout.indexOf(partition.id)].size) : std::nullopt;
}

Failure tooLargeToFit(const Layout &layout, const Partition &partition, qint64 size)
{
    Layout grown = layout;
    grown.partitions[layout.indexOf(partition.id)].size = size;
    const std::optional<qint64> most = largestSize(layout, partition);
    if (!most)
        return doesNotFit(grown);
    const std::optional<Partition> obstacle = anchorInTheWay(grown);
    return {Failure::Invalid, Tr::tr("There is room for at most %1.").arg(sizeInKilobytes(*most)),
            obstacle ? hasToStay(*obstacle).cause() : QString()};
}

} // namespace

SizeLimits sizeLimits(const Layout &layout, int id)
{
    const Partition partition = resizableRow(layout, id);
    const std::optional<qint64> most = largestSize(layout, partition);
    if (!most)
        throw doesNotFit(layout);
    return {qMin(floorOfAll(layout, sameSizeAs(layout, partition)).size, *most), *most};
}

qint64 legalSize(const Layout &layout, const Partition &partition, qint64 size)
{
    return size == partition.size ? size : alignUp(size, layout.sizeStep(partition));
}

Proposal proposeSize(const Layout &layout, int id, qint64 size)
{
    const Partition partition = resizableRow(layout, id);
    const Selection selected = sameSizeAs(layout, partition);
    const Layout reckless = ignoringContents(layout);
    size = legalSize(layout, partition, size);
    if (const SizeFloor floor = floorOfAll(reckless, selected); size < floor.size && size != partition.size)
        throw Failure(Failure::Invalid, Tr::tr("The smallest size is %1.").arg(sizeInKilobytes(floor.size)),
                      floor.reason);

    std::optional<Layout> result = withSizeOf(layout, selected, size, Donors::FileSystemsThenApps);
    if (!result)
        result = withSizeOf(reckless, selected, size, Donors::FileSystemsThenApps);
    if (!result)
        throw tooLargeToFit(layout, partition, size);
    result->settings = layout.settings;
    result->floors = layout.floors;
    return proposalOf(layout, *result, selected);
}

} // namespace esparted
