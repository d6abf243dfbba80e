#pragma once

#include "model/table/layout/proposal.h"

// Making room in a table for an app of a given size. make_room.h does so for a firmware that is being installed.

namespace esparted {

/// The OTA slots and the factory app, unless that lies behind them as a recovery tool.
Partitions slotsForApp(const Layout &layout);

struct AppRoomRequest {
    qint64 appSize = 0;
    /// As much of slotWithHeadroom() as there is room for.
    bool wantsHeadroom = true;
    /// The first slot takes the room of the others.
    bool givesUpOta = false;
};

/// Makes every slot hold the app, from free space and the file systems. It gives up headroom rather than leave one of
/// those nearly full, and warns if one has to go below its floor. Throws Failure::Invalid, with what else would do.
Proposal proposeRoom(const Layout &layout, const AppRoomRequest &request);

} // namespace esparted
