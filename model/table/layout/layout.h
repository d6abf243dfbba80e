#pragma once

#include "model/table/table.h"

#include <QHash>
#include <QSet>

namespace esparted {

/// The smallest size that a partition may be given, and why.
struct SizeFloor {
    qint64 size = 0;
    QString reason;
};

/// Partitions in address order, with what limits their moves.
struct Layout {
    Partitions partitions;
    TableSettings settings;
    /// Rows with an automatic offset, which follow the row before them.
    QSet<int> floating;
    /// From what a board holds, by row id.
    QHash<int, SizeFloor> floors;
    /// Whether resizing one OTA slot resizes all.
    bool linkedSlots = false;

    int indexOf(int id) const;

    /// Whether its offset is given by the settings or by the toolchain.
    bool isAnchored(const Partition &partition) const;
    static bool hasFixedSize(const Partition &partition);
    qint64 sizeStep(const Partition &partition) const;

    /// Never above its present size, so that a floor stops shrinking but forces no growth.
    SizeFloor floorOf(const Partition &partition) const;

    /// Where the partition before the one at `index` ends.
    qint64 freeFrom(int index) const;
    qint64 end() const;
    QList<Range> gaps() const;

    /// Moves the partitions from `index` on until none overlaps the one before it. Floating ones also close up.
    /// False if that needs an anchored one to move, or goes past `limit`.
    bool pushFrom(int index, qint64 limit);
};

/// Throws Failure::Invalid if a row cannot be read, since its place is then unknown.
Layout layoutOf(const Table &table);

/// The rows that can be drawn.
Layout visibleLayoutOf(const Table &table);

/// `wanted`, or with a number after it, so that no partition has it. At most 15 bytes.
QString unusedName(const QString &wanted, const Partitions &partitions);

} // namespace esparted
