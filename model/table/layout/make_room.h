#pragma once

#include "model/table/layout/layout.h"

namespace esparted {

/// A file system's floor with enough to spare that the firmware can still write.
qint64 comfortableSize(qint64 floor);

/// The slot size that leaves an app of this size a fifth more for its next update.
qint64 slotWithHeadroom(qint64 appSize);

/// The layout with a slot that holds the app, and all OTA slots equal if it is one of them. It takes free space first,
/// and then from the partitions that have a floor; it gives up headroom rather than leave one of those nearly full.
/// As little as will do is moved. Nothing if the app does not fit even so.
/// `reserved` is the least that files after the table need, at the end of the chip; its size may be zero.
std::optional<Layout> withRoomForApp(const Layout &layout, int slotId, qint64 appSize, Range reserved);

} // namespace esparted
