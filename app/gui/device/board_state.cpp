#include "app/gui/device/board_state.h"

#include "device/journal/apply.h"
#include "model/support/failure.h"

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

BoardState stateOf(Board &board)
{
    return {board.info(), board.info().flash.security.secureDownload ? std::nullopt : unfinishedJournal(board)};
}

PartitionContents contentsOf(Board &board, const Partition &partition)
{
    PartitionContents result;
    try {
        const std::unique_ptr<Contents> contents = board.contents(partition);
        result = {contents->description(), contents->files(), contents->keys(), contents->damaged()};
        result.minimumSize = contents->minimumSize();
    } catch (const Failure &failure) {
        if (failure.kind() == Failure::Io || failure.kind() == Failure::Cancelled)
            throw;
        result.problem = failure.message();
    }
    return result;
}

} // namespace esparted::gui
