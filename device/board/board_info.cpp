#include "device/board/board_info.h"

#include "device/flash/partition_image.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {

const Partition *BoardInfo::startedApp() const
{
    const bool isStopped = std::ranges::count(diagnostics, BoardDiagnostic::StopsBoot, &BoardDiagnostic::effect) > 0;
    return isStopped ? nullptr : partitionWithId(bootId);
}

bool BoardInfo::appFails() const
{
    return std::ranges::count(diagnostics, BoardDiagnostic::FailsApp, &BoardDiagnostic::effect) > 0;
}

QString BoardInfo::bootVerdict() const
{
    if (appFails())
        return Tr::tr("starts and fails");
    return isVerified ? Tr::tr("boots") : Tr::tr("selected");
}

TableSettings BoardInfo::settings() const
{
    return {.chip = flash.chip, .flashSize = flashSize, .tableOffset = tableOffset, .md5 = table.hasMd5};
}

TableSettings BoardInfo::usableSettings() const
{
    TableSettings usable = settings();
    if (tableState == TableState::Ok &&
        std::ranges::all_of(table.partitions, [this](const Partition &row) { return row.end() <= bootloaderReach(); }))
        usable.flashSize = qMin(flashSize, bootloaderReach());
    return usable;
}

qint64 BoardInfo::bootloaderReach() const
{
    constexpr qint64 forUnknownCode = 2 * MB;
    return bootloader ? bootloader->header.flashSize().value_or(forUnknownCode) : addressSpace;
}

QString BoardInfo::name() const
{
    return flash.isImageFile || flash.chip == nullptr ? flash.location : flash.chip->name + (' ' + flash.mac);
}

const Partition *BoardInfo::partitionWithId(int id) const
{
    const auto found = std::ranges::find(table.partitions, id, &Partition::id);
    return found == table.partitions.end() ? nullptr : &*found;
}

std::optional<Partition> BoardInfo::lonePartition() const
{
    if (!flash.isPartitionImage)
        return std::nullopt;
    return Partition{.name = partitionImageName, .size = flashSize};
}

Partition Unlisted::row() const
{
    return {.name = hexText(range.offset), .offset = range.offset, .size = range.size};
}

} // namespace esparted
