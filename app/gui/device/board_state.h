#pragma once

#include "device/board/board.h"
#include "device/journal/journal_store.h"

namespace esparted::gui {

/// A partition's contents as plain values, which may cross threads.
struct PartitionContents {
    QString description;
    QList<StoredFile> files;
    QList<StoredKey> keys;
    QStringList damaged;
    std::optional<qint64> minimumSize;
    QString problem;
};

/// What is known of the connected board so far. Partitions go by their ids in the board's table.
struct BoardState {
    BoardInfo info;
    std::optional<JournalInfo> unfinished;
    QHash<int, Usage> usage;
    QHash<int, PartitionContents> contents;
    QList<Unlisted> unlisted;

    std::optional<qint64> usedBytes(int id) const;
    std::optional<Partition> partition(int id) const;
};

BoardState stateOf(Board &board);
PartitionContents contentsOf(Board &board, const Partition &partition);

} // namespace esparted::gui
