#pragma once

#include "device/board/board.h"

#include <QStringList>

namespace esparted {

/// What --allow-loss takes for bytes outside the table, and for every loss.
inline constexpr auto unallocatedName = "unallocated";
inline constexpr auto allLossesName = "all";

struct PlanStep {
    enum Fate {
        Kept,
        Moved,
        Resized, ///< It may move too.
        Created,
        Removed, ///< It was empty.
        Lost,
    };

    Fate fate = Kept;
    QString name; ///< What --allow-loss takes.
    /// For a file system outside the table, `before` is a made-up row with id zero.
    std::optional<Partition> before, after;
    QString sentence;
};

struct Blueprint;

struct Plan {
    QList<PlanStep> steps;
    /// Sentences on what else changes, above all which app boots.
    QStringList warnings;
    qint64 bytesToRead = 0;
    qint64 bytesToWrite = 0;
    int seconds = 0;
    std::shared_ptr<const Blueprint> blueprint;

    /// The names of the steps that are lost, each once.
    QStringList losses() const;
    bool changesNothing() const;
};

struct PlanRequest {
    Partitions wanted;
    /// For the editor: a row with the id of one of the board's rows is that partition. Other rows are matched by name,
    /// and then by a unique type and subtype.
    bool matchById = false;
    bool tableOnly = false;
    bool force = false;
    /// The offset that the layout was made for. It is refused unless the board has its table there.
    std::optional<qint64> tableOffset;
    /// Only for a board without a table; any other keeps its form.
    bool md5 = true;
};

/// Writes nothing. Throws Failure::Invalid for a table with errors, and Failure::Refused from the guards.
Plan makePlan(Board &board, const PlanRequest &request);

} // namespace esparted
