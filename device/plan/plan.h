#pragma once

#include "device/board/board.h"
#include "device/plan/wish.h"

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
        Removed, ///< It held nothing that is needed.
        Lost,
        Written, ///< It gets the contents that were asked for.
    };

    Fate fate = Kept;
    QString name; ///< What --allow-loss takes.
    /// A file system outside the table is a made-up row with id zero.
    std::optional<Partition> before, after;
    QString sentence;
    /// A flag that would avoid the loss, as a sentence for the command line.
    QString flagHint;

    QString message() const;
};

/// How much a change needs its journal. A plan has the highest kind among its wishes.
enum class ChangeKind {
    /// It does not depend on what it replaces, so it can simply be repeated. It goes on if it cannot be backed up.
    Overwrite,
    /// It is made from what the board holds. It needs its backup, and other writes wait while it is unfinished.
    Edit,
    /// As Edit. It is what `rollback` takes back, and its backup is never dropped.
    Layout,
};

struct SectorPlan;

struct Plan {
    QList<PlanStep> steps;
    /// Sentences on what else changes, above all which app boots.
    QStringList warnings;
    ChangeKind kind = ChangeKind::Overwrite;
    bool backsUp = true;
    /// The firmware that it leaves on the board may format a partition when it starts.
    bool firmwareMayFormat = false;
    /// A line for the list of backups.
    QString description;
    qint64 bytesToRead = 0;
    qint64 bytesToWrite = 0;
    int seconds = 0;
    std::shared_ptr<const SectorPlan> sectorPlan;

    /// The names of the steps that are lost, each once.
    QStringList losses() const;
    bool changesNothing() const;
};

/// Each wish sees the board as those before it leave it. Writes nothing, and knows no journal: see planChange().
/// Throws Failure::Invalid for a wish that makes no sense, and Failure::Refused from the guards.
Plan makePlan(Board &board, const Wishes &wishes, const Overrides &overrides = {});

/// Throws Failure::Refused, with the sentence of each, if the plan has losses that are not named.
void requireLossesAllowed(const Plan &plan, const QStringList &allowedLosses);

} // namespace esparted
