#pragma once

#include "device/board/board_diagnostic.h"
#include "device/plan/wish.h"

namespace esparted {

/// The wish that carries out a diagnostic's remedy, on the board that it was given for.
Wish wishFor(const Remedy &remedy);

/// What the user can do about a diagnostic that has no remedy of its own.
enum class NextStep { None, Verify, Rescue, Install };
NextStep nextStepFor(const BoardDiagnostic &diagnostic);

/// Whether firmware that runs on the board as it is may erase or format data.
bool endangersData(const BoardDiagnostic &diagnostic);

} // namespace esparted
