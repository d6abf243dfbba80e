#pragma once

#include "device/journal/journal_store.h"
#include "device/plan/plan.h"
#include "model/support/failure.h"

namespace esparted {

/// Throws Failure::Refused while an interrupted change waits.
void requireNoUnfinishedChange(Board &board);

/// makePlan(), unless an interrupted change waits.
Plan planChange(Board &board, const Wishes &wishes, const Overrides &overrides = {});

/// Writes nothing unless the losses are allowed, the board still matches the plan, and the backup is on disk.
void applyPlan(Board &board, const Plan &plan, const QStringList &allowedLosses = {});

/// Both steps, where there is nothing to review. Returns whether anything differed.
bool changeBoard(Board &board, const Wishes &wishes, const Overrides &overrides = {});

/// The interrupted change of this board. Other writes are refused while there is one.
std::optional<JournalInfo> unfinishedJournal(Board &board);
/// The change that rollback() would undo, finished or not.
std::optional<JournalInfo> lastJournal(Board &board);
/// Whether a rollback would replace data written after the change. It then backs that data up first.
bool hasChangedSince(Board &board, const JournalInfo &journal);

Failure nothingToRollBack();

// Both throw Failure::Invalid if this board has no such journal.
void resume(Board &board);
void rollback(Board &board);

} // namespace esparted
