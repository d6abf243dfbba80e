#include "app/gui/device/board_state.h"

#include "device/journal/apply.h"
#include "device/link/link.h"

#include <algorithm>

namespace esparted::gui {

std::optional<qint64> BoardState::usedBytes(int id) const
{
    if (const AppSlot slot = info.apps.value(id); slot.image)
        return slot.image->length();
    if (const Usage known = usage.value(id); known.blank || known.usedBytes)
        return known.usedBytes.value_or(0);
    return std::nullopt;
}

std::optional<Partition> BoardState::partition(int id) const
{
    const Partition *found = info.partitionWithId(id);
    return found == nullptr ? std::nullopt : std::optional(*found);
}

const ReadPartition *BoardState::contentsOf(const Partition &partition) const
{
    const auto found = std::ranges::find(contents, partition.range(), &ReadPartition::range);
    return found == contents.end() ? nullptr : &*found;
}

BoardState stateOf(Board &board)
{
    const Link *link = board.flash().link();
    return {board.info(), board.info().flash.security.secureDownload ? std::nullopt : unfinishedJournal(board),
            link != nullptr && link->isSerial()};
}

ReadPartition readPartition(Board &board, const Partition &partition)
{
    const QByteArray bytes = board.read({partition.offset, alignDown(partition.size, sectorSize)});
    return {partition.range(), bytes, ContentsDraft(partition, bytes).listing()};
}

} // namespace esparted::gui
