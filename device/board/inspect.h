#pragma once

#include "device/board/board_info.h"
#include "device/flash/flash_view.h"
#include "model/contents/otadata.h"

namespace esparted {

BoardInfo inspectFlash(Flash &flash, FlashView &reader, std::optional<qint64> tableOffset);

/// Empty entries if the table has no whole otadata.
OtaEntries readOtaEntries(FlashView &reader, const BootSlots &bootSlots);

/// What the running bootloader takes up; empty if there is none.
Range bootloaderRange(const BoardInfo &info);

} // namespace esparted
