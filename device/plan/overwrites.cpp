#include "device/plan/overwrites.h"

#include "device/board/inspect.h"
#include "device/flash/image_flash.h"
#include "device/plan/guards.h"
#include "model/image/merged_image.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QFileInfo>

namespace esparted {
namespace {

void requireBootsAfterwards(const BoardInfo &info, const Partition &partition, const QByteArray &bytes,
                            const Force &force)
{
    const std::optional<ImageHeader> header = parseImageHeader(bytes);
    if (header && (partition.isApp() || partition.type == type::bootloader))
        requireImageForChip(info, header->chip, force);
    if (partition.isApp() && isMergedImage(bytes)) {
        refuseUnlessForced(force,
                           Tr::tr("The file is a merged image, with a bootloader and a table, and would not boot "
                                  "from the app slot '%1'.")
                               .arg(plainText(partition.name)));
    }
    const bool isNewBootloader = header && partition.offset == header->chip->bootloaderOffset;
    if ((partition.range().overlaps(bootloaderRange(info)) && !isNewBootloader) ||
        partition.range().overlaps(sectorAt(info.tableOffset))) {
        refuseUnlessForced(force, Tr::tr("'%1' covers the bootloader or the table, without which nothing boots.")
                                      .arg(plainText(partition.name)));
    }
}

/// Only the idle sector changes where that will do, so that a power cut leaves the old choice.
void selectOtaSlot(PlannedFlash &flash, const BootSlots &bootSlots, int slot)
{
    const Range otadata{bootSlots.otadata()->offset, otadataSize};
    const OtaEntries entries = readOtaEntries(flash, bootSlots);
    const std::optional<int> active = activeOtaEntry(entries);
    const quint32 last = active ? entries.at(*active).sequence : 0;
    const int idle = active ? 1 - *active : 0;
    const auto sectorFor = [](quint32 sequence) { return encodeOtaSector({sequence, OtaEntry::Undefined, true}); };
    flash.include(otadata);
    if (const std::optional<quint32> sequence = sequenceFor(slot, bootSlots.otaCount(), last))
        flash.write(sectorAt(otadata.offset + idle * sectorSize), sectorFor(*sequence));
    else
        flash.write(otadata, sectorFor(slot + 1));
}

} // namespace

void stageBootSlot(PlannedFlash &flash, const BootSlots &bootSlots, int id)
{
    if (const std::optional<int> slot = bootSlots.slotOf(id))
        selectOtaSlot(flash, bootSlots, *slot);
    else
        flash.write({bootSlots.otadata()->offset, otadataSize}, {});
}

void planWish(Planner &planner, const PartitionWish &wish)
{
    const Partition &partition = wish.partition;
    const QString name = plainText(partition.name);
    if (wish.bytes.size() > partition.size) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The file has %1 bytes, but '%2' holds only %3.")
                          .arg(QString::number(wish.bytes.size()), name, QString::number(partition.size)));
    }
    const BoardInfo info = planner.info();
    requireWritable(info, partition, planner.overrides());
    requireBootsAfterwards(info, partition, wish.bytes, planner.overrides().force);
    planner.flash().write(partition.range(), wish.bytes);
    const bool erases = wish.bytes.isEmpty();
    planner.add({PlanStep::Written, partition.name, partition, partition,
                 erases ? Tr::tr("'%1' is erased.").arg(name)
                        : Tr::tr("What '%1' holds is replaced by %2 bytes.").arg(name).arg(wish.bytes.size())});
    planner.describe(ChangeKind::Overwrite, (erases ? Tr::tr("Erasing %1") : Tr::tr("Writing %1")).arg(name));
}

void planWish(Planner &planner, const BootSlotWish &wish)
{
    const BoardInfo info = planner.info();
    const BootSlots bootSlots(info.table.partitions);
    const std::optional<Partition> otadata = bootSlots.otadata();
    const auto app = std::ranges::find(info.table.partitions, wish.name, &Partition::name);
    const int id = app == info.table.partitions.end() ? 0 : app->id;
    const std::optional<int> slot = bootSlots.slotOf(id);
    const QString name = plainText(wish.name);
    if (id == 0 || (!slot && id != bootSlots.factoryId()))
        throw Failure(Failure::Invalid, Tr::tr("'%1' is not an app slot that the bootloader can select.").arg(name));
    if (info.bootId == id && (!otadata || bootSlots.selected(readOtaEntries(planner.flash(), bootSlots)) == id)) {
        planner.add({PlanStep::Kept, wish.name, *app, *app, Tr::tr("'%1' boots next.").arg(name)});
        return;
    }
    if (!otadata || otadata->size < otadataSize)
        throw Failure(Failure::Invalid, Tr::tr("The table has no otadata partition to hold the choice."));
    requireWritable(info, *otadata, planner.overrides());
    if (!info.apps.value(id).isBootable())
        refuseUnlessForced(planner.overrides().force, Tr::tr("'%1' holds no app that can boot.").arg(name));
    stageBootSlot(planner.flash(), bootSlots, id);
    planner.add({PlanStep::Written, otadata->name, otadata, otadata, Tr::tr("'%1' boots next.").arg(name)});
    planner.describe(ChangeKind::Overwrite, Tr::tr("Selecting %1 to boot").arg(name));
}

void planWish(Planner &planner, const RestoreWish &wish)
{
    Progress quiet;
    Board backup(std::make_unique<ImageFlash>(wish.path, quiet), quiet);
    const Range extent = dynamic_cast<ImageFlash &>(backup.flash()).extent();
    const BoardInfo info = planner.info();
    const Force &force = planner.overrides().force;
    if (extent.end() > info.flashSize) {
        throw Failure(Failure::Refused, Tr::tr("The image needs %1 of flash, but the board has %2.")
                                            .arg(sizeForPeople(extent.end()), sizeForPeople(info.flashSize)));
    }
    requireUnsecured(info, Touches::BootChain, force);
    requireImageForChip(info, backup.info().flash.chip, force);
    requireWithinFlash({.flashSize = info.flashSize}, backup.info().table.partitions, force);
    if (!backup.info().bootloader && backup.info().tableState != TableState::Ok) {
        refuseUnlessForced(force,
                           Tr::tr("%1 holds neither a bootloader nor a partition table.").arg(plainText(wish.path)));
    }
    // The rest of the last sector cannot be kept where it cannot be read.
    planner.flash().write(info.flash.security.secureDownload ? sectorsAround(extent) : extent, backup.read(extent));
    planner.moveTable(backup.info().tableOffset);
    const QString name = plainText(QFileInfo(wish.path).fileName());
    planner.add({PlanStep::Written, name, std::nullopt, std::nullopt,
                 Tr::tr("The flash from %1 to %2 is replaced by %3.")
                     .arg(hexText(extent.offset), hexText(extent.end()), name)});
    planner.describe(ChangeKind::Overwrite, Tr::tr("Restoring %1").arg(name));
}

} // namespace esparted
