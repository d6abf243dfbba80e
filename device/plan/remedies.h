#pragma once

#include "device/board/board_diagnostic.h"
#include "device/plan/wish.h"

namespace esparted {

/// The wish that carries out a diagnostic's remedy, on the board that it was given for.
Wish wishFor(const Remedy &remedy);

} // namespace esparted
