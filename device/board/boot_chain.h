#pragma once

#include "device/board/board_info.h"
#include "device/flash/flash_view.h"

namespace esparted {

/// Whether the bootloader gets past its table.
BoardDiagnostics diagnoseTable(const BoardInfo &info);

/// Makes the bootloader's choice among `info.apps`: fills in `bootId` and the rollback states, and adds the
/// diagnostics.
void chooseApp(FlashView &reader, BoardInfo &info);

/// Nothing if the other partitions cannot make room within what the bootloader takes.
std::optional<Remedy> growthOf(const BoardInfo &info, const Partition &partition, qint64 size);

} // namespace esparted
