#include "model/table/layout/app_room.h"

#include "model/support/tr.h"
#include "model/table/layout/giving_way.h"
#include "model/table/layout/make_room.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

Selection oneOfThese(const Partitions &rows)
{
    return [rows](const Partition &row) { return std::ranges::count(rows, row.id, &Partition::id) > 0; };
}

Layout withOneSlot(Layout layout)
{
    const Partitions appSlots = slotsForApp(layout);
    const Selection isRemoved = oneOfThese(appSlots.mid(1));
    Partition &kept = layout.partitions[layout.indexOf(appSlots.first().id)];
    for (const Partition &removed : appSlots.mid(1))
        kept.size += removed.size;
    kept.subtype = kept.isOtaSlot() ? subtype::ota0 : kept.subtype;
    // Arduino's upload writes to otadata in any case.
    const bool needsOtadata = kept.isOtaSlot() || layout.settings.profile == Profile::Arduino;
    layout.partitions.removeIf(
        [&](const Partition &row) { return isRemoved(row) || (row.isData(subtype::otadata) && !needsOtadata); });
    return layout;
}

/// With slots as near to `wanted` as there is room for, but no smaller than `least`.
std::optional<Layout> withSlotsUpTo(const Layout &layout, qint64 least, qint64 wanted)
{
    const Partitions appSlots = slotsForApp(layout);
    const auto sized = [&](qint64 size) { return withSizeOf(layout, oneOfThese(appSlots), size, Donors::FileSystems); };
    if (const std::optional<Layout> result = sized(wanted))
        return result;
    const qint64 present = qMin(std::ranges::min(appSlots, {}, &Partition::size).size, wanted);
    const qint64 kept = qMax(least, present);
    // Slots go by 64 KB, unless only a size between two steps keeps what they have or holds the app.
    const std::optional<Layout> stepped = largestThatFits({kept, wanted - kept}, appAlignment, sized);
    return stepped ? stepped : largestThatFits({least, kept - least}, layout.sizeStep(appSlots.first()), sized);
}

std::optional<Layout> withRoom(const Layout &layout, const AppRoomRequest &request)
{
    const Partitions appSlots = slotsForApp(layout);
    const qint64 least = alignUp(request.appSize, layout.sizeStep(appSlots.first()));
    const qint64 enough = request.wantsHeadroom ? slotWithHeadroom(request.appSize) : least;
    const auto [smallest, largest] = std::ranges::minmax(appSlots, {}, &Partition::size);
    if (smallest.size >= enough && !request.givesUpOta)
        return layout;

    Layout comfortable = layout;
    for (SizeFloor &floor : comfortable.floors)
        floor.size = comfortableSize(floor.size);
    const qint64 tight = alignUp(least, appAlignment);
    // The headroom is optional, so it may cost a file system only a quarter of what it would keep without.
    for (const Partition &row :
         withSlotsUpTo(comfortable, least, qMax(tight, largest.size)).value_or(Layout()).partitions) {
        if (row.isFileSystem())
            comfortable.floors[row.id].size =
                qMax(comfortable.floors[row.id].size, alignUp(row.size * 3 / 4, sectorSize));
    }
    const std::optional<Layout> result =
        withSlotsUpTo(comfortable, least, qMax(alignUp(enough, appAlignment), largest.size));
    return result ? result : withSlotsUpTo(layout, least, tight);
}

Layout withoutFloors(Layout layout)
{
    layout.floors.clear();
    return layout;
}

QString oneSlotAdvice(const Layout &layout, AppRoomRequest request)
{
    const bool hasChoice = !std::exchange(request.givesUpOta, true) && slotsForApp(layout).size() > 1;
    return hasChoice && withRoom(withOneSlot(layout), request)
               ? Tr::tr("It would fit in one slot, without OTA updates.")
               : QString();
}

Failure appHasNoRoom(const Layout &layout, const Layout &start, const AppRoomRequest &request)
{
    const std::optional<Layout> largest = withSlotsUpTo(start, sectorSize, layout.settings.flashEnd());
    if (!largest)
        return doesNotFit(start);
    const Partitions appSlots = slotsForApp(*largest);
    const QString most = sizeInKilobytes(appSlots.first().size);
    const QString advice = oneSlotAdvice(layout, request);
    return {Failure::Invalid,
            appSlots.size() > 1
                ? Tr::tr("With %1 slots, there is room for an app of at most %2.").arg(appSlots.size()).arg(most)
                : Tr::tr("There is room for an app of at most %1.").arg(most),
            advice.isEmpty() ? Tr::tr("Only a smaller app, fewer files or a larger flash will do.") : advice};
}

QString whatOneSlotLoses(const Layout &before, const Layout &after)
{
    QStringList removed;
    for (const Partition &row : before.partitions) {
        if (after.indexOf(row.id) < 0)
            removed << Tr::tr("'%1'").arg(plainText(row.name));
    }
    return Tr::
        tr("This removes %1, and all apps but one are lost. The board can then be updated only by cable, and cannot "
           "fall back to an earlier app.")
            .arg(removed.join(", "));
}

} // namespace

Partitions slotsForApp(const Layout &layout)
{
    Partitions found;
    for (const Partition &row : layout.partitions) {
        if (row.isOtaSlot() || (row.isApp() && row.subtype == subtype::factory && found.isEmpty()))
            found << row;
    }
    return found;
}

Proposal proposeRoom(const Layout &layout, const AppRoomRequest &request)
{
    const qsizetype slotCount = slotsForApp(layout).size();
    if (slotCount == 0)
        throw Failure(Failure::Invalid, Tr::tr("There is no app partition to hold the app."));
    const bool removesSlots = request.givesUpOta && slotCount > 1;
    const Layout start = removesSlots ? withOneSlot(layout) : layout;
    std::optional<Layout> result = withRoom(start, request);
    const bool losesContents = !result;
    if (losesContents)
        result = withRoom(withoutFloors(start), {request.appSize, false, request.givesUpOta});
    if (!result)
        throw appHasNoRoom(layout, start, request);
    result->floors = layout.floors;

    const Partitions appSlots = slotsForApp(*result);
    const qint64 size = std::ranges::min(appSlots, {}, &Partition::size).size;
    const QString spare = sizeInKilobytes(alignDown(size - request.appSize, KB));
    const QString outcome = result->partitions == layout.partitions
                                ? Tr::tr("The app fits already, in %1 with %2 to spare.")
                            : appSlots.size() > 1 ? Tr::tr("Each app slot gets %1, with %2 to spare.")
                                                  : Tr::tr("The app slot gets %1, with %2 to spare.");
    Proposal proposal = proposalOf(layout, *result, oneOfThese(appSlots));
    proposal.effects = sentences(outcome.arg(sizeInKilobytes(size), spare), proposal.effects);
    if (removesSlots)
        proposal.warning = sentences(whatOneSlotLoses(layout, *result), proposal.warning);
    if (losesContents)
        proposal.warning = sentences(proposal.warning, oneSlotAdvice(layout, request));
    return proposal;
}

} // namespace esparted
