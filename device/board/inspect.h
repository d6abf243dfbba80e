#pragma once

#include "device/board/board_info.h"
#include "device/flash/flash_view.h"
#include "device/flash/progress.h"
#include "model/contents/otadata.h"

namespace esparted {

/// Follows the chip from its ROM to the app. It reads only headers from a board, unless given a progress for
/// `verifying` the bootloader and the apps whole. An image file is always verified.
BoardInfo inspectFlash(Flash &flash, FlashView &reader, std::optional<qint64> tableOffset,
                       Progress *verifying = nullptr);

/// Empty entries if the table has no whole otadata.
OtaEntries readOtaEntries(FlashView &reader, const BootSlots &bootSlots);

/// What the running bootloader takes up; empty if there is none.
Range bootloaderRange(const BoardInfo &info);

} // namespace esparted
