#pragma once

#include "device/board/rescue/rescue.h"

namespace esparted {

/// The tables in this board's journals, and in recent backups of a flash with its bootloader. Newest first.
QList<EarlierTable> earlierTables(Board &board);

} // namespace esparted
