#include "device/board/change.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted {

void changeFlash(Board &board, const FlashGoal &goal)
{
    makeFlashEqual(board.flash(), board.reader(), board.progress(), goal);
}

void refreshAfterChange(Board &board)
{
    try {
        board.refresh();
    } catch (const Failure &failure) {
        board.progress().notice(
            Tr::tr("The change is complete, but the board was not read again: %1").arg(failure.cause()));
    }
}

} // namespace esparted
