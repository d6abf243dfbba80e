#pragma once

#include "device/board/board_info.h"
#include "device/plan/guard_refusal.h"

// Wishes that were made one by one while a layout was edited, and the order in which they make one plan.
namespace esparted {

struct QueuedChange {
    /// Any but a LayoutWish. Its partition is the board's, unless `newRowId` says otherwise.
    Wish wish;
    QString sentence;
    /// The edited row that it is for, where that continues none of the board's.
    int newRowId = 0;
};

struct QueuedLayout {
    LayoutWish wish;
    /// The editor's own id of each wanted row.
    QList<int> rowIds;
};

struct ChangeQueue {
    QList<QueuedChange> changes;
    /// Absent if the board has this table.
    std::optional<QueuedLayout> layout;
};

/// What the user settles while reviewing a plan.
struct ReviewChoices {
    Overrides overrides;
    QList<Move> moves;
    std::optional<qint64> flashSize;
    bool makesRoom = false;
    QMap<QString, DataChoice> data;

    void take(const WayPast &way);
};

/// One line of the list of pending changes.
struct ChangeLine {
    QString sentence;
    /// In ChangeQueue::changes, or -1 for a part of the layout.
    qsizetype index = -1;
    /// Why it will not be applied; empty if it will.
    QString setAside;
};

QList<ChangeLine> describeQueue(const BoardInfo &info, const ChangeQueue &queue);

/// Contents change before the layout does, so that a partition can shrink by what was deleted; but after it in a
/// partition that is new or grows. Throws Failure for a move that cannot be made, or that would set a change aside.
Wishes wishesOf(const BoardInfo &info, const ChangeQueue &queue, const ReviewChoices &choices = {});

/// Not if a restore, or firmware with a table of its own, takes its place.
bool usesLayout(const BoardInfo &info, const ChangeQueue &queue);

/// The table that the board gets from the queue, apart from any room that is made for an app.
Partitions tableAfter(const BoardInfo &info, const ChangeQueue &queue);

/// The partition whose contents the wish changes, if it is of that kind.
std::optional<Partition> partitionOf(const Wish &wish);

/// Whether the board has this table, whatever the rows' ids.
bool hasTable(const BoardInfo &info, const LayoutWish &wish);

} // namespace esparted
