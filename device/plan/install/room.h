#pragma once

#include "device/plan/planner.h"

namespace esparted {

/// The slot for an app that comes alone: the OTA slot after the one that runs, so that the old app remains. It takes
/// the one that runs if the app is the same or fits no other. If it fits none, this is the slot to grow.
/// Throws Failure::Invalid if the table has no slot that would boot.
Partition slotForUpdate(FlashView &flash, const BoardInfo &info, const QByteArray &app);

/// The same in the table that the app was built with: the first slot, or ota_0 after a factory app that is too small.
Partition slotInOwnTable(const Partitions &rows, qint64 appSize);

struct RoomRequest {
    Partitions rows;
    Partition slot;
    qint64 appSize = 0;
    /// Where the bootloader lets a table end.
    qint64 reach = 0;
    /// By the id of each row that may give up spare room: the board's partition whose files it will hold.
    QHash<int, Partition> shrinkable;
    bool isAllowed = false;
};

/// The rows with room for the app. Throws Failure::Refused with the sizes, and with what would make room.
Partitions rowsWithRoom(Planner &planner, const RoomRequest &request);

} // namespace esparted
