#pragma once

#include "device/board/image_check.h"

namespace esparted {

/// Fills in `bootloader`, and adds the diagnostics of the way from the ROM into it. If `info.isVerified`, it reads all
/// of the bootloader and fills in `bootloaderCode` too.
void inspectBootloader(FlashView &reader, BoardInfo &info, Progress *progress);

/// Reads the bootloader whole, unless the board is verified.
BootloaderCode bootloaderCodeOf(FlashView &reader, const BoardInfo &info);

} // namespace esparted
