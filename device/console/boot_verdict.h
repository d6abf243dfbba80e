#pragma once

#include "device/board/board_info.h"
#include "device/console/boot_check.h"

namespace esparted {

/// The slot that the bootloader said it starts.
std::optional<QString> startedSlot(const BootReport &report, const BoardInfo &info);

/// The result in a sentence, and then what was seen.
QString bootVerdict(const BootReport &report, const BoardInfo &info);

/// For a board that was heard to loop, whatever its flash promises.
std::optional<BoardDiagnostic> loopDiagnostic(const BootReport &report, const BoardInfo &info);

} // namespace esparted
