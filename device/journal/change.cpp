#include "device/journal/change.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QScopeGuard>

namespace esparted {

void changeFlash(Board &board, const FlashGoal &goal)
{
    makeFlashEqual(board.flash(), board.reader(), board.progress(), goal);
}

void refreshAfterChange(Board &board)
{
    board.progress().setCancellable(false);
    const auto restore = qScopeGuard([&board] { board.progress().setCancellable(true); });
    try {
        board.refresh();
    } catch (const Failure &failure) {
        const QString message =
            Tr::tr("The change is complete, but the board was not read again: %1").arg(failure.cause());
        board.forgetTable(message);
        board.progress().notice(message);
    }
}

} // namespace esparted
