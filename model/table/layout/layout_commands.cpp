#include "model/table/layout/layout_commands.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"
#include "model/table/layout/giving_way.h"
#include "model/table/rules/toolchain.h"

#include <algorithm>
#include <utility>

namespace esparted {
namespace {

void requireFlashSize(const Layout &layout)
{
    if (!layout.settings.flashSize)
        throw Failure(Failure::Invalid, Tr::tr("The flash size is not known."), Tr::tr("Choose one first."));
}

quint8 unusedSubtype(const Partition &partition, const Partitions &others)
{
    const auto taken = [&](quint8 subtype) {
        return std::ranges::any_of(others,
                                   [&](const Partition &other) { return other.isApp() && other.subtype == subtype; });
    };
    if (!partition.isApp() || !taken(partition.subtype))
        return partition.subtype;
    quint8 slot = subtype::ota0;
    while (taken(slot) && slot < subtype::ota0 + maxOtaSlots - 1)
        ++slot;
    return slot;
}

void requireFreeEntry(const Layout &layout)
{
    if (layout.partitions.size() >= maxTableEntries(layout.settings.md5))
        throw Failure(Failure::Invalid, Tr::tr("The table is full."), Tr::tr("Remove a partition first."));
}

} // namespace

Layout filled(const Layout &layout, int id)
{
    requireFlashSize(layout);
    const int index = layout.indexOf(id);
    Selection grown = &Partition::isFileSystem;
    if (index >= 0 && !Layout::hasFixedSize(layout.partitions[index]))
        grown = sameSizeAs(layout, layout.partitions[index]);
    else if (std::ranges::none_of(layout.partitions, grown))
        grown = isUserApp;
    if (std::ranges::none_of(layout.partitions, grown))
        throw Failure(Failure::Invalid, Tr::tr("There is no app or file system to enlarge."),
                      Tr::tr("Select a partition."));

    // Rounding to the app alignment must not make a slot smaller than it was.
    Layout floored = layout;
    const bool fitsAlready = packed(layout).has_value();
    for (const Partition &partition : layout.partitions) {
        if (fitsAlready)
            floored.floors.insert(partition.id, {partition.size, {}});
    }
    Layout result = required(scaledToFit(floored, grown), layout);
    result.floors = layout.floors;
    return result;
}

Layout withEqualSlots(const Layout &layout)
{
    Partitions otaSlots = layout.partitions;
    otaSlots.removeIf([](const Partition &partition) { return !partition.isOtaSlot(); });
    if (otaSlots.size() < 2)
        throw Failure(Failure::Invalid, Tr::tr("There are fewer than two OTA slots."));
    const auto [smallest, largest] = std::ranges::minmax(otaSlots, {}, &Partition::size);
    if (smallest.size == largest.size)
        return layout;

    const auto sized = [&](qint64 size) {
        return withSizeOf(layout, &Partition::isOtaSlot, size, Donors::FileSystems);
    };
    if (const std::optional<Layout> grown = sized(largest.size))
        return *grown;
    qint64 least = appAlignment;
    for (const Partition &slot : std::as_const(otaSlots))
        least = qMax(least, layout.floorOf(slot).size);
    return required(largestThatFits({least, largest.size - least}, appAlignment, sized), layout);
}

Layout withoutGaps(const Layout &layout)
{
    Layout unbounded = layout;
    unbounded.settings.flashSize.reset();
    Layout result = required(packed(unbounded), layout);
    result.settings = layout.settings;
    return result;
}

Layout fitted(const Layout &layout, qint64 flashSize)
{
    Layout target = layout;
    target.settings.flashSize = flashSize;
    const Selection flexible = [](const Partition &partition) {
        return partition.isFileSystem() || isUserApp(partition);
    };
    const Layout scaled = required(scaledToFit(target, flexible), target);
    return std::ranges::any_of(scaled.partitions, &Partition::isFileSystem) ? filled(scaled) : scaled;
}

Layout reflowed(const Layout &layout)
{
    Layout aligned = layout;
    for (Partition &partition : aligned.partitions) {
        if (!layout.isAnchored(partition))
            partition.offset = alignUp(partition.offset, partition.offsetAlignment());
    }
    return madeToFit(aligned, [](const Partition &) { return false; });
}

Layout resized(const Layout &layout, int id, qint64 size)
{
    const Selection selected = sameSizeAs(layout, layout.partitions.value(layout.indexOf(id)));
    Layout wanted = layout;
    for (Partition &partition : wanted.partitions)
        partition.size = selected(partition) ? size : partition.size;
    return required(withSizeOf(layout, selected, size, Donors::FileSystemsThenApps), wanted);
}

Layout withInserted(const Layout &layout, Partition partition, int index)
{
    requireFreeEntry(layout);
    index = qBound(-1, index, static_cast<int>(layout.partitions.size()) - 1);
    while (index + 1 < layout.partitions.size() && layout.partitions[index + 1].isPrimary())
        ++index;
    partition.id = 0;
    partition.name = unusedName(partition.name, layout.partitions);
    partition.subtype = unusedSubtype(partition, layout.partitions);

    // It goes to the first place from `index` on where no anchored partition is in its way.
    for (int place = index + 1;; ++place) {
        Layout result = layout;
        partition.offset = alignUp(layout.freeFrom(place), partition.offsetAlignment());
        result.partitions.insert(place, partition);
        if (place == layout.partitions.size() || Layout(result).pushFrom(0, addressSpace))
            return madeToFit(result, [](const Partition &other) { return other.id == 0 && !isUserApp(other); });
    }
}

Layout withPartitionInGap(const Layout &layout, qint64 address)
{
    requireFreeEntry(layout);
    for (const Range &gap : layout.gaps()) {
        const qint64 start = alignUp(gap.offset, sectorSize);
        const qint64 size = alignDown(gap.end(), sectorSize) - start;
        if (!gap.contains(address) || size <= 0)
            continue;
        const bool holdsFiles = size >= smallestUsefulFileSystem;
        const Partition added{unusedName(holdsFiles ? "storage" : "data", layout.partitions), type::data,
                              holdsFiles ? subtype::spiffs : subtype::undefined, start, size};
        Layout result = layout;
        result.partitions.insert(std::ranges::upper_bound(result.partitions, start, {}, &Partition::offset), added);
        return result;
    }
    throw Failure(Failure::Invalid, Tr::tr("There is no free sector here."));
}

Layout reordered(const Layout &layout, int id, int steps)
{
    const int index = layout.indexOf(id);
    if (index < 0 || index + steps < 0 || index + steps >= layout.partitions.size())
        return layout;
    Layout result = layout;
    result.partitions.move(index, index + steps);
    result.floating.clear();
    for (int passed = qMin(index, index + steps); passed <= qMax(index, index + steps); ++passed) {
        if (layout.isAnchored(layout.partitions[passed]))
            throw hasToStay(layout.partitions[passed]);
        result.floating.insert(result.partitions[passed].id);
    }
    if (!result.pushFrom(qMin(index, index + steps), qMax(layout.settings.flashEnd(), layout.end())))
        throw doesNotFit(result);
    result.floating = layout.floating;
    return result;
}

Layout arrangedForArduino(const Layout &layout)
{
    Partitions low;
    Partitions apps;
    Partitions rest;
    qint64 next = layout.settings.firstFreeOffset();
    std::optional<Partition> otadata;
    for (Partition partition : layout.partitions) {
        if (partition.isData(subtype::otadata) && !otadata) {
            partition.offset = arduinoOtadataOffset;
            otadata = partition;
        } else if (partition.isApp()) {
            apps.append(partition);
        } else if (partition.isPrimary() || next + partition.size <= arduinoOtadataOffset) {
            next += partition.isPrimary() ? 0 : partition.size;
            low.append(partition);
        } else {
            rest.append(partition);
        }
    }
    if (!apps.isEmpty())
        apps.first().offset = arduinoAppOffset;

    Layout result = layout;
    result.partitions = low + (otadata ? Partitions{*otadata} : Partitions()) + apps + rest;
    for (const Partition &partition : std::as_const(result.partitions))
        result.floating.insert(partition.id);
    result = madeToFit(result, [](const Partition &) { return false; });
    result.floating = layout.floating;
    return result;
}

} // namespace esparted
