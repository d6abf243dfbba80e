#pragma once

#include "device/journal/journal_files.h"
#include "device/plan/plan.h"
#include "model/support/failure.h"

namespace esparted {

/// What a process locks while it writes this board. Boards that share a MAC are told apart by their ports.
QString boardLockName(const Board &board);

Failure boardHasChanged();

/// Backs up the plan's sectors, and saves them with the new ones. `journal` says what, if anything, it undoes.
/// `use` then holds its lock. After a failure nothing of it is left.
Journal storeJournal(Board &board, const Plan &plan, Journal journal, std::optional<ExclusiveUse> &use);

/// Applying, resuming and going back are all this: make the flash equal one side of the journal.
void runJournal(Board &board, Journal journal, Journal::State direction);

/// Its first run.
void runNewJournal(Board &board, const Journal &journal);

} // namespace esparted
