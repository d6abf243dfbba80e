#pragma once

#include "device/journal/apply.h"
#include "device/journal/replay.h"

// One wish at a time, by the path that the programs take.
namespace esparted::test {

inline Plan planLayout(Board &board, const LayoutWish &wish, const Overrides &overrides = {})
{
    return planChange(board, {wish}, overrides);
}

inline void writePartition(Board &board, const Partition &row, const QByteArray &bytes, const Overrides &overrides = {})
{
    changeBoard(board, {PartitionWish{row, bytes}}, overrides);
}

inline void erasePartition(Board &board, const Partition &row, const Overrides &overrides = {})
{
    changeBoard(board, {PartitionWish{row}}, overrides);
}

inline bool setBootSlot(Board &board, const Partition &row)
{
    return changeBoard(board, {BootSlotWish{row.name}}).wasWritten;
}

inline void restoreFlash(Board &board, const QString &path, const Overrides &overrides = {})
{
    changeBoard(board, {RestoreWish{path}}, overrides);
}

inline void resume(Board &board)
{
    replay(board, Replay::Resume);
}

inline void rollback(Board &board)
{
    replay(board, Replay::Rollback);
}

inline void undo(Board &board)
{
    replay(board, Replay::Undo);
}

} // namespace esparted::test
