#include "device/plan/install/room.h"

#include "device/board/inspect.h"
#include "device/board/unlisted.h"
#include "device/plan/guard_refusal.h"
#include "device/plan/unallocated.h"
#include "model/support/tr.h"
#include "model/table/layout/make_room.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

Partition firstThatFits(const Partitions &candidates, qint64 appSize)
{
    if (candidates.isEmpty())
        throw Failure(Failure::Invalid, Tr::tr("The table has no app slot that the bootloader would start."));
    const auto found = std::ranges::find_if(candidates, [&](const Partition &row) { return row.size >= appSize; });
    return found == candidates.end() ? candidates.first() : *found;
}

Partitions rowsWithIds(const Partitions &rows, const QList<int> &ids)
{
    Partitions found;
    for (const int id : ids) {
        if (const auto row = std::ranges::find(rows, id, &Partition::id); row != rows.end())
            found << *row;
    }
    return found;
}

/// An image ends in its checksum and its hash.
bool isSameApp(FlashView &flash, const BoardInfo &info, const Partition &slot, const QByteArray &app)
{
    constexpr qint64 endBytes = 64;
    const std::optional<FirmwareImage> image = info.apps.value(slot.id).image;
    if (!image || !image->header.hashAppended || image->unsignedLength > app.size() || image->unsignedLength < endBytes)
        return false;
    const qint64 at = image->unsignedLength - endBytes;
    return flash.read({slot.offset + at, endBytes}) == app.mid(at, endBytes);
}

/// The least that a file system can be rebuilt in, or its own size. The whole row if it cannot be told.
qint64 floorOfFiles(Planner &planner, const Partition &row)
{
    if (planner.flash().isBlank(row.range()))
        return sectorSize;
    const std::optional<RecognisedContents> found = liveContents(planner.flash(), row);
    if (!found || found->format->holdsKeys())
        return row.size;
    const Range whole{row.offset, alignDown(row.size, sectorSize)};
    if (found->span < whole.size)
        return planner.flash().isBlank({row.offset + found->span, whole.size - found->span}) ? found->span : row.size;
    planner.progress().begin(Tr::tr("Reading"), whole.size);
    const QByteArray bytes = planner.flash().read(whole);
    try {
        return found->format->open(bytes)->minimumSize();
    } catch (const Failure &) {
        return row.size;
    }
}

Layout layoutToGrow(Planner &planner, const RoomRequest &request, qint64 reach)
{
    const BoardInfo info = planner.info();
    Layout layout{.partitions = request.rows, .settings = info.settings()};
    std::ranges::stable_sort(layout.partitions, {}, &Partition::offset);
    for (const Partition &row : request.rows) {
        if (request.shrinkable.contains(row.id))
            layout.floors.insert(row.id, {floorOfFiles(planner, request.shrinkable.value(row.id))});
    }
    layout.settings.flashSize = qMin(info.flashSize, reach);
    return layout;
}

std::optional<Layout> grown(Planner &planner, const Layout &layout, const RoomRequest &request)
{
    const BoardInfo info = planner.info();
    const std::optional<Unlisted> files = filesAfterTable(info, findUnlisted(planner.flash(), info));
    const qint64 floor = files ? floorOfFiles(planner, {.offset = files->range.offset, .size = files->range.size}) : 0;
    return withRoomForApp(layout, request.slot.id, request.appSize, {info.flashSize - floor, floor});
}

[[noreturn]] void refuseForLackOfRoom(Planner &planner, const RoomRequest &request, const QString &cause)
{
    const qint64 flashSize = planner.info().flashSize;
    QString advice;
    QList<WayPast> ways;
    if (request.reach < flashSize && grown(planner, layoutToGrow(planner, request, flashSize), request)) {
        advice = Tr::tr("It would fit with --set-flash-size %1.").arg(sizeForJson(flashSize));
        ways << way::SetFlashSize{flashSize};
    }
    Layout single = layoutToGrow(planner, request, request.reach);
    const auto isOtherApp = [&](const Partition &row) { return row.isApp() && row.id != request.slot.id; };
    if (single.partitions.removeIf(isOtherApp) > 0 && grown(planner, single, request))
        advice =
            sentences(advice, Tr::tr("It would fit without the second slot: 'apply' a table with one app slot first."));
    throw GuardRefusal(
        cause, advice.isEmpty() ? Tr::tr("Only a smaller app, fewer files or a larger flash will do.") : advice, ways);
}

} // namespace

Partition slotForUpdate(FlashView &flash, const BoardInfo &info, const QByteArray &app)
{
    const BootSlots bootSlots(info.table.partitions);
    const int running =
        info.bootId != 0 ? info.bootId : bootSlots.booted(readOtaEntries(flash, bootSlots), [](int) { return true; });
    const Partition *present = info.partitionWithId(running);
    QList<int> order;
    if (present != nullptr && (info.bootId == 0 || isSameApp(flash, info, *present, app)))
        order << running;
    const int next = bootSlots.slotOf(running).value_or(-1) + 1;
    for (int step = 0; bootSlots.otadata() && step < bootSlots.otaCount(); ++step)
        order << bootSlots.otaId((next + step) % bootSlots.otaCount());
    return firstThatFits(rowsWithIds(info.table.partitions, order << running), app.size());
}

Partition slotInOwnTable(const Partitions &rows, qint64 appSize)
{
    const BootSlots bootSlots(rows);
    Partitions candidates = rowsWithIds(rows, {bootSlots.factoryId(), bootSlots.otaId(0)});
    // A factory app behind the OTA slots is a recovery tool.
    if (candidates.size() == 2 && candidates.last().offset < candidates.first().offset)
        candidates.removeFirst();
    return firstThatFits(candidates, appSize);
}

Partitions rowsWithRoom(Planner &planner, const RoomRequest &request)
{
    const QString sizes = Tr::tr("The app needs %1, but '%2' has only %3.")
                              .arg(sizeInKilobytes(alignUp(request.appSize, sectorSize)), plainText(request.slot.name),
                                   sizeInKilobytes(request.slot.size));
    if (!request.isAllowed)
        throw GuardRefusal(sizes, Tr::tr("To grow the app slots, use --make-room."), {way::MakeRoom()});
    const std::optional<Layout> layout = grown(planner, layoutToGrow(planner, request, request.reach), request);
    if (!layout) {
        refuseForLackOfRoom(planner, request,
                            sentences(sizes, Tr::tr("Free space and the file system's spare room are not enough.")));
    }
    Partitions rows;
    for (const Partition &row : request.rows)
        rows << layout->partitions[layout->indexOf(row.id)];
    if (const qint64 size = layout->partitions[layout->indexOf(request.slot.id)].size;
        size < slotWithHeadroom(request.appSize))
        planner.warn(Tr::tr("There is room for only %1 more in the next update.")
                         .arg(sizeInKilobytes(alignDown(size - request.appSize, KB))));
    return rows;
}

} // namespace esparted
