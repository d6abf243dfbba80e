#pragma once

#include "device/board/board.h"
#include "device/journal/flash_writer.h"

namespace esparted {

/// makeFlashEqual() for a board.
void changeFlash(Board &board, const FlashGoal &goal);

/// Inspects the board after a change that is complete. A failure here does not undo it, so it is only a notice.
void refreshAfterChange(Board &board);

} // namespace esparted
