#pragma once

#include "device/board/image_check.h"

namespace esparted {

/// Judges the slot as the board's bootloader would. Reads all of its app if `info.isVerified`, and else the headers.
AppSlot readAppSlot(FlashView &reader, const BoardInfo &info, const Partition &partition, Progress *progress = nullptr);

/// A merged image for a chip whose bootloader is not at 0 starts with erased flash, so its slot passes for empty.
/// This takes more reads than an empty slot is worth, unless the bootloader has tried it.
AppSlot readSlotThatSeemsEmpty(FlashView &reader, const Partition &partition);

} // namespace esparted
