#include "model/table/layout/drag.h"

#include "model/support/tr.h"
#include "model/table/layout/giving_way.h"

#include <algorithm>

namespace esparted {
namespace {

qint64 snapped(qint64 value, qint64 step)
{
    return alignDown(value + step / 2, step);
}

/// A layout that is already too long may shrink, but not grow.
qint64 endLimit(const Layout &layout)
{
    return qMax(layout.settings.flashEnd(), layout.end());
}

QString noRoom()
{
    return Tr::tr("There is no more room.");
}

bool movesWithSlots(const Layout &layout, const Partition &partition)
{
    return layout.linkedSlots && partition.isOtaSlot();
}

QList<int> resizedTogether(const Layout &layout, int index)
{
    if (!movesWithSlots(layout, layout.partitions[index]))
        return {index};
    QList<int> indexes;
    for (int other = 0; other < layout.partitions.size(); ++other) {
        if (layout.partitions[other].isOtaSlot())
            indexes.append(other);
    }
    return indexes;
}

std::optional<Layout> withSize(const Layout &before, const QList<int> &indexes, qint64 size)
{
    Layout layout = before;
    for (const int index : indexes) {
        layout.partitions[index].size = size;
        // Linked slots that touch stay together.
        if (index != indexes.first() && before.partitions[index].offset - before.freeFrom(index) < appAlignment)
            layout.floating.insert(layout.partitions[index].id);
    }
    if (!layout.pushFrom(indexes.first() + 1, endLimit(before)))
        return std::nullopt;
    layout.floating = before.floating;
    return layout;
}

Dragged dragEnd(const Layout &layout, int index, qint64 address, qint64 coarseStep)
{
    const Partition &partition = layout.partitions[index];
    const QList<int> indexes = resizedTogether(layout, index);
    const qint64 step = layout.sizeStep(partition);
    SizeFloor floor;
    for (const int other : indexes) {
        const SizeFloor own = layout.floorOf(layout.partitions[other]);
        floor = own.size >= floor.size ? own : floor;
    }

    const qint64 wanted = snapped(snapped(address, qMax(step, coarseStep)) - partition.offset, step);
    const qint64 least = qMax(step, alignUp(floor.size, step));
    // Linked slots have no border to trade at, so the file systems give way by themselves.
    const bool takesRoom = movesWithSlots(layout, partition);
    const auto sized = [&](qint64 size) {
        const std::optional<Layout> pushed = withSize(layout, indexes, size);
        return pushed || !takesRoom ? pushed : withSizeOf(layout, &Partition::isOtaSlot, size, Donors::FileSystems);
    };
    const auto told = [&](const Layout &result, const QString &limit) {
        return Dragged{result, sentences(whoGivesWay(layout, result, sameSizeAs(layout, partition)), limit)};
    };
    if (const std::optional<Layout> exact = sized(qMax(wanted, least)))
        return told(*exact, wanted < least ? floor.reason : QString());
    const QString advice = takesRoom ? QString() : Tr::tr("Shrink another partition, or drag the border between two.");
    return told(largestThatFits({least, wanted - least}, step, sized).value_or(layout), sentences(noRoom(), advice));
}

/// Moves the start of the partition at `index`, no lower than `lowest`.
Dragged dragStart(const Layout &before, int index, qint64 address, qint64 coarseStep, const SizeFloor &lowest)
{
    Dragged result{before, {}};
    Partition &partition = result.layout.partitions[index];
    const qint64 step = partition.offsetAlignment();
    const SizeFloor floor = before.floorOf(partition);
    const qint64 low = alignUp(lowest.size, step);
    const qint64 high = alignDown(partition.end() - floor.size, step);
    const qint64 wanted = snapped(address, qMax(step, coarseStep));
    if (low > high)
        return {before, noRoom()};
    result.limit = wanted < low ? lowest.reason : wanted > high ? floor.reason : QString();
    const qint64 end = partition.end();
    partition.offset = qBound(low, wanted, high);
    partition.size = end - partition.offset;
    return result;
}

Dragged dragBorder(const Layout &layout, int index, qint64 address, qint64 coarseStep)
{
    const Partition &left = layout.partitions[index];
    const SizeFloor floor = layout.floorOf(left);
    const qint64 step = layout.sizeStep(left);
    const qint64 snappedAddress = snapped(address, qMax(step, coarseStep));
    Dragged result = dragStart(layout, index + 1, snappedAddress, step, {left.offset + floor.size, floor.reason});
    const qint64 size = alignDown(result.layout.partitions[index + 1].offset - left.offset, step);
    if (size < floor.size)
        return {layout, floor.reason};
    result.layout.partitions[index].size = size;
    return result;
}

/// The place in the order for a partition held at `address`: it passes another at that one's middle.
int placeFor(const Layout &layout, int index, qint64 address)
{
    const auto middle = [&](int other) { return layout.partitions[other].offset + layout.partitions[other].size / 2; };
    int place = index;
    while (place > 0 && !layout.partitions[place - 1].isPrimary() && address < middle(place - 1))
        --place;
    while (place >= index && place + 1 < layout.partitions.size() && address > middle(place + 1))
        ++place;
    return place;
}

/// Puts the partition at `index` as near to `wanted` as the gap around it allows.
bool slideInGap(Layout &layout, int index, qint64 wanted, qint64 limit)
{
    Partition &partition = layout.partitions[index];
    const qint64 gapEnd = index + 1 < layout.partitions.size() ? layout.partitions[index + 1].offset : limit;
    const qint64 low = alignUp(layout.freeFrom(index), partition.offsetAlignment());
    const qint64 high = alignDown(qMin(gapEnd, addressSpace - 1) - partition.size, partition.offsetAlignment());
    if (low <= high)
        partition.offset = qBound(low, wanted, high);
    return low <= high;
}

Dragged dragBody(const Layout &before, int index, qint64 address, const Grip &grip)
{
    const qint64 wanted =
        snapped(address - grip.grabbedAt, qMax(grip.step, before.partitions[index].offsetAlignment()));
    const int place = placeFor(before, index, address);
    Layout layout = before;
    layout.partitions.move(index, place);
    if (slideInGap(layout, place, wanted, endLimit(before))) {
        const bool isHeldBack = place == index && layout.partitions[place].offset != wanted;
        return {layout, isHeldBack ? Tr::tr("To change places, go past the middle of a neighbour.") : QString()};
    }
    if (place == index)
        return {before, noRoom()};

    // No gap takes it, so those that it passed close up around it.
    const int first = qMin(index, place);
    layout.floating.clear();
    for (int passed = first; passed <= qMax(index, place); ++passed)
        layout.floating.insert(layout.partitions[passed].id);
    if (!layout.pushFrom(first, endLimit(before)))
        return {before, noRoom()};
    layout.floating = before.floating;
    return {layout, {}};
}

qint64 takenAt(const Partition &partition, const Grip &grip)
{
    if (grip.kind == Grip::Body)
        return partition.offset + grip.grabbedAt;
    return grip.kind == Grip::Start ? partition.offset : partition.end();
}

} // namespace

bool canDrag(const Layout &layout, const Grip &grip)
{
    const int index = layout.indexOf(grip.id);
    if (index < 0)
        return false;
    const Partition &partition = layout.partitions[index];
    const bool resizable = !Layout::hasFixedSize(partition);
    switch (grip.kind) {
    case Grip::Start:
        return resizable && !layout.isAnchored(partition) && !movesWithSlots(layout, partition);
    case Grip::End:
        return resizable;
    case Grip::Border:
        return resizable && !movesWithSlots(layout, partition) && index + 1 < layout.partitions.size() &&
               layout.partitions[index + 1].offset == partition.end() &&
               canDrag(layout, {Grip::Start, layout.partitions[index + 1].id});
    case Grip::Body:
        break;
    }
    return !layout.isAnchored(partition);
}

Dragged drag(const Layout &layout, const Grip &grip, qint64 address)
{
    if (!canDrag(layout, grip)) {
        return {layout,
                grip.kind == Grip::End ? Tr::tr("This partition has a fixed size.") : Tr::tr("This cannot be moved.")};
    }
    const int index = layout.indexOf(grip.id);
    // Snapping would move a partition that is off the grid, although the grip did not move.
    if (address == takenAt(layout.partitions[index], grip))
        return {layout, {}};
    address = qBound<qint64>(0, address, addressSpace - appAlignment);
    switch (grip.kind) {
    case Grip::Start:
        return dragStart(layout, index, address, grip.step, {layout.freeFrom(index), noRoom()});
    case Grip::End:
        return dragEnd(layout, index, address, grip.step);
    case Grip::Border:
        return dragBorder(layout, index, address, grip.step);
    case Grip::Body:
        break;
    }
    return dragBody(layout, index, address, grip);
}

} // namespace esparted
