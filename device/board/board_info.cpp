#include "device/board/board_info.h"

#include <algorithm>

namespace esparted {

TableSettings BoardInfo::settings() const
{
    return {.chip = flash.chip, .flashSize = flashSize, .tableOffset = tableOffset, .md5 = table.hasMd5};
}

qint64 BoardInfo::bootloaderReach() const
{
    return bootloader ? bootloader->header.flashSize().value_or(addressSpace) : addressSpace;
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

} // namespace esparted
