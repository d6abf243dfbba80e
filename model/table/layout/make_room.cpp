#include "model/table/layout/make_room.h"

#include "model/table/layout/fitting.h"

#include <algorithm>

namespace esparted {
namespace {

/// As few partitions as will do close the gaps before them, the last ones first.
std::optional<Layout> pushedTogether(Layout layout, int first)
{
    const auto reachesCode = [](const Partition &row) { return !row.isApp() || row.end() <= appAddressLimit; };
    for (qsizetype index = layout.partitions.size(); index >= first; --index) {
        if (index < layout.partitions.size())
            layout.floating.insert(layout.partitions[index].id);
        Layout tried = layout;
        if (tried.pushFrom(first, layout.settings.flashEnd()) && std::ranges::all_of(tried.partitions, reachesCode))
            return tried;
    }
    return std::nullopt;
}

std::optional<Layout> withSlotSize(Layout layout, int slotId, qint64 size, Range reserved, bool leavesSpare)
{
    const qint64 kept = leavesSpare && reserved.size > 0 ? comfortableSize(reserved.size) : reserved.size;
    layout.settings.flashSize = qMin(layout.settings.flashEnd(), reserved.end() - kept);
    const bool growsAllSlots = layout.partitions[layout.indexOf(slotId)].isOtaSlot();
    const auto grows = [&](const Partition &row) { return row.id == slotId || (growsAllSlots && row.isOtaSlot()); };
    const auto spareOf = [&](const Partition &row) {
        const qint64 floor = layout.floors.value(row.id).size;
        return layout.floors.contains(row.id) ? row.size - (leavesSpare ? comfortableSize(floor) : floor) : 0;
    };
    for (const Partition &row : std::as_const(layout.partitions))
        size = grows(row) ? qMax(size, row.size) : size;
    for (Partition &row : layout.partitions)
        row.size = grows(row) ? size : row.size;
    const auto yields = [&](const Partition &row) { return grows(row) || spareOf(row) >= sectorSize; };
    const auto indexOfFirst = [&](const auto &matches) {
        return static_cast<int>(std::ranges::find_if(layout.partitions, matches) - layout.partitions.begin());
    };
    const int firstMoved = indexOfFirst(yields);
    for (int first = indexOfFirst(grows);; first = firstMoved) {
        if (const std::optional<Layout> result = pushedTogether(layout, first))
            return result;
        Partition &roomiest = *std::ranges::max_element(layout.partitions, {}, spareOf);
        if (spareOf(roomiest) < sectorSize)
            return std::nullopt;
        roomiest.size -= sectorSize;
    }
}

} // namespace

qint64 comfortableSize(qint64 floor)
{
    return qMax(smallestUsefulFileSystem, alignUp(floor + floor / 4, sectorSize));
}

qint64 slotWithHeadroom(qint64 appSize)
{
    return alignUp(appSize + appSize / 5, appAlignment);
}

std::optional<Layout> withRoomForApp(const Layout &layout, int slotId, qint64 appSize, Range reserved)
{
    const qint64 least = alignUp(appSize, appAlignment);
    if (!withSlotSize(layout, slotId, least, reserved, false))
        return std::nullopt;
    for (qint64 size = slotWithHeadroom(appSize); size >= least; size -= appAlignment) {
        if (const std::optional<Layout> result = withSlotSize(layout, slotId, size, reserved, true))
            return result;
    }
    return withSlotSize(layout, slotId, least, reserved, false);
}

} // namespace esparted
