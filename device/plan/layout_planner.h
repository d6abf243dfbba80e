#pragma once

#include "device/plan/planner.h"

namespace esparted {

void planWish(Planner &planner, const LayoutWish &wish);

/// New contents for a row, in place of those that it would be given.
struct Filling {
    QByteArray bytes;
    /// How much of the row, from its start, is erased for them. The rest stays only if the row does.
    qint64 reach = 0;
    QString sentence;
};

/// How a layout that comes with firmware differs from one that the user has made.
struct LayoutOrigin {
    /// The board as the guards should see it: with the bootloader that will read the table, and at that offset.
    BoardInfo target;
    /// The board's apps and its choice among them are then no loss. An app stays only where its row does.
    bool replacesApps = false;
    /// Whether the app afterwards may be MicroPython.
    bool mountsVfs = true;
    /// Whether `fill` is asked for the space after the table too.
    bool fillsSpaceAfter = false;
    /// Asked for each new row, with the partition that it continues, before the flash changes.
    std::function<std::optional<Filling>(const std::optional<Partition> &before, const Partition &after)> fill;
};

/// Stages the layout without describing the change. Returns the names of the partitions whose data moves or goes.
QStringList planLayoutFrom(Planner &planner, const LayoutWish &wish, const LayoutOrigin &origin);

} // namespace esparted
