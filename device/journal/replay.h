#pragma once

#include "device/journal/journal_store.h"
#include "device/plan/plan.h"

namespace esparted {

/// What to do with a journal that is already on disk.
enum class Replay {
    Resume,   ///< Finish the interrupted change.
    Undo,     ///< Take back the last change of any kind.
    Rollback, ///< Take back the last change of layout.
};

struct ReplayPlan {
    JournalInfo journal;
    /// Something was written after the change. It is backed up as a change of its own, and then replaced.
    bool replacesNewerData = false;
    Plan plan;
};

/// Writes nothing. Throws Failure::Invalid if this board has no such change, and Failure::Refused if going back would
/// harm what came after it.
ReplayPlan planReplay(Board &board, Replay goal);

/// Writes nothing unless it still comes to the plan that was `reviewed`, if there is one. Returns what it did.
ReplayPlan replay(Board &board, Replay goal, const std::optional<ReplayPlan> &reviewed = {});

} // namespace esparted
