#include "device/journal/operations.h"

#include "device/board/inspect.h"
#include "device/flash/image_flash.h"
#include "device/journal/change.h"
#include "device/plan/guards.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {
namespace {

void requireWritable(Board &board, const Partition &partition, Overrides overrides)
{
    const BoardInfo &info = board.info();
    const QString name = plainText(partition.name);
    board.reader().forget();
    requireNoUnfinishedChange(board);
    if (partition.isReadOnly() && !overrides.ignoreReadOnly) {
        throw Failure(Failure::Refused, Tr::tr("'%1' is read-only.").arg(name),
                      Tr::tr("To change it anyway, use --ignore-readonly."));
    }
    const bool isVerified =
        partition.isApp() || partition.type == type::bootloader || partition.type == type::partitionTable;
    requireUnsecured(info, isVerified ? Touches::BootChain : Touches::Data, overrides.force || overrides.pastSecurity);
    requireWithinFlash(info, {partition}, true);
}

void requireBootsAfterwards(const BoardInfo &info, const Partition &partition, const QByteArray &bytes, bool force)
{
    const std::optional<ImageHeader> header = parseImageHeader(bytes);
    if (header && (partition.isApp() || partition.type == type::bootloader))
        requireImageForChip(info, header->chip, force);
    const bool isNewBootloader = header && partition.offset == header->chip->bootloaderOffset;
    if ((partition.range().overlaps(bootloaderRange(info)) && !isNewBootloader) ||
        partition.range().overlaps(sectorAt(info.tableOffset))) {
        refuseUnlessForced(force, Tr::tr("'%1' covers the bootloader or the table, without which nothing boots.")
                                      .arg(plainText(partition.name)));
    }
}

void fillRange(Board &board, Range range, const QByteArray &bytes)
{
    if (board.info().flash.security.secureDownload) {
        // Nothing can be read or compared there.
        board.progress().begin(Tr::tr("Writing"), range.size);
        board.flash().write(range.offset, bytes.leftJustified(range.size, '\xff'));
        return;
    }
    changeFlash(board, goalOfBytes(board.reader(), range, bytes));
    refreshAfterChange(board);
}

/// Only the idle sector is written where that will do, so that a power cut leaves the old choice.
void selectOtaSlot(Board &board, const BootSlots &bootSlots, int slot)
{
    const qint64 offset = bootSlots.otadata()->offset;
    const OtaEntries entries = readOtaEntries(board.reader(), bootSlots);
    const std::optional<int> active = activeOtaEntry(entries);
    const quint32 last = active ? entries.at(*active).sequence : 0;
    const int idle = active ? 1 - *active : 0;
    const auto sectorFor = [](quint32 sequence) { return encodeOtaSector({sequence, OtaEntry::Undefined, true}); };
    if (const std::optional<quint32> sequence = sequenceFor(slot, bootSlots.otaCount(), last))
        fillRange(board, sectorAt(offset + idle * sectorSize), sectorFor(*sequence));
    else
        fillRange(board, {offset, otadataSize}, sectorFor(slot + 1));
}

} // namespace

void writePartition(Board &board, const Partition &partition, const QByteArray &bytes, Overrides overrides)
{
    if (bytes.size() > partition.size) {
        throw Failure(Failure::Invalid, Tr::tr("The file has %1 bytes, but '%2' holds only %3.")
                                            .arg(QString::number(bytes.size()), plainText(partition.name),
                                                 QString::number(partition.size)));
    }
    requireWritable(board, partition, overrides);
    requireBootsAfterwards(board.info(), partition, bytes, overrides.force);
    fillRange(board, partition.range(), bytes);
}

void erasePartition(Board &board, const Partition &partition, Overrides overrides)
{
    writePartition(board, partition, {}, overrides);
}

bool setBootSlot(Board &board, const Partition &wanted, Overrides overrides)
{
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): it may be a row of the table that is read again.
    const Partition partition = wanted;
    board.refresh();
    const BootSlots bootSlots(board.info().table.partitions);
    const std::optional<Partition> otadata = bootSlots.otadata();
    const std::optional<int> slot = bootSlots.slotOf(partition.id);
    const QString name = plainText(partition.name);
    if (!board.info().table.partitions.contains(partition) || (!slot && partition.id != bootSlots.factoryId()))
        throw Failure(Failure::Invalid, Tr::tr("'%1' is not an app slot that the bootloader can select.").arg(name));
    if (board.info().bootId == partition.id &&
        (!otadata || bootSlots.selected(readOtaEntries(board.reader(), bootSlots)) == partition.id))
        return false;
    if (!otadata || otadata->size < otadataSize)
        throw Failure(Failure::Invalid, Tr::tr("The table has no otadata partition to hold the choice."));
    requireWritable(board, *otadata, overrides);
    if (!board.info().apps.value(partition.id).isBootable())
        refuseUnlessForced(overrides.force, Tr::tr("'%1' holds no app that can boot.").arg(name));
    if (slot)
        selectOtaSlot(board, bootSlots, *slot);
    else
        fillRange(board, {otadata->offset, otadataSize}, {});
    return true;
}

void restoreFlash(Board &board, const QString &path, Overrides overrides)
{
    Progress quiet;
    Board backup(std::make_unique<ImageFlash>(path, quiet), quiet);
    const Range extent = dynamic_cast<ImageFlash &>(backup.flash()).extent();
    const BoardInfo &info = board.info();
    board.reader().forget();
    requireNoUnfinishedChange(board);
    if (extent.end() > info.flashSize) {
        throw Failure(Failure::Refused, Tr::tr("The image needs %1 of flash, but the board has %2.")
                                            .arg(sizeForPeople(extent.end()), sizeForPeople(info.flashSize)));
    }
    requireUnsecured(info, Touches::BootChain, overrides.force);
    requireImageForChip(info, backup.info().flash.chip, overrides.force);
    requireWithinFlash({.flashSize = info.flashSize}, backup.info().table.partitions, overrides.force);
    if (!backup.info().bootloader && backup.info().tableState != TableState::Ok) {
        refuseUnlessForced(overrides.force,
                           Tr::tr("%1 holds neither a bootloader nor a partition table.").arg(plainText(path)));
    }
    const Range sectors = sectorsAround(extent);
    if (info.flash.security.secureDownload) {
        fillRange(board, sectors, backup.read(sectors));
        return;
    }
    FlashGoal goal = goalOfBytes(board.reader(), extent, backup.read(extent));
    goal.tableOffset = backup.info().tableOffset;
    changeFlash(board, goal);
    refreshAfterChange(board);
}

} // namespace esparted
