#pragma once

#include "device/board/board.h"
#include "device/journal/journal_store.h"
#include "device/plan/contents_draft.h"

namespace esparted::gui {

struct ReadPartition {
    Range range;
    QByteArray bytes;
    ContentsListing listing;
};

/// What is known of the connected board so far. Partitions go by their ids in the board's table.
struct BoardState {
    BoardInfo info;
    std::optional<JournalInfo> unfinished;
    /// Whether a restart and the console can be had. Not for a file or a bare socket.
    bool hasSerialLink = false;
    /// The firmware has run since this was read, and may have changed its files.
    bool hasRun = false;
    std::optional<BoardDiagnostic> seenLoop;
    QHash<int, Usage> usage;
    QList<ReadPartition> contents;
    QList<Unlisted> unlisted;

    std::optional<qint64> usedBytes(int id) const;
    std::optional<Partition> partition(int id) const;
    /// Null until it has been read.
    const ReadPartition *contentsOf(const Partition &partition) const;
};

BoardState stateOf(Board &board);
ReadPartition readPartition(Board &board, const Partition &partition);

} // namespace esparted::gui
