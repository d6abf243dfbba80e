#pragma once

#include "device/journal/journal_store.h"
#include "device/plan/plan.h"

// The one way to change a board: planChange(), a review, applyPlan(). See replay.h for the way back.
namespace esparted {

struct Applied {
    bool wasWritten = false; ///< Not if nothing differed.
    QString warning;
};

/// makePlan(), unless an interrupted change waits.
Plan planChange(Board &board, const Wishes &wishes, const Overrides &overrides = {});

/// Writes nothing unless the losses are allowed, the board still matches the plan, and the backup is on disk.
/// Only a ChangeKind::Overwrite goes on, with a warning, if it cannot be backed up.
Applied applyPlan(Board &board, const Plan &plan, const QStringList &allowedLosses = {});

/// Both steps, where there is nothing to review.
Applied changeBoard(Board &board, const Wishes &wishes, const Overrides &overrides = {});

/// The change that this board was cut off in.
std::optional<JournalInfo> unfinishedJournal(Board &board);

/// Throws Failure::Refused while an interrupted change waits that other writes would spoil.
void requireNoUnfinishedChange(Board &board);

/// That a change was interrupted, and what to do about it.
QString interruptionNotice(const JournalInfo &journal);

} // namespace esparted
