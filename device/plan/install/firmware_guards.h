#pragma once

#include "device/plan/install/shipment.h"
#include "device/plan/wish.h"

namespace esparted {

/// Refuses a secured board, and firmware that would secure it for good.
void requireInstallable(const BoardInfo &info, const Firmware &firmware, const Force &force);

/// Refuses a bootloader or an app for another chip or revision, and a bootloader that would not read the table.
/// `target` is the board with the firmware's bootloader and table offset.
void requireFirmwareFits(const BoardInfo &target, const Firmware &firmware, const Shipment &shipment,
                         const Force &force);

/// The firmware's bootloader, with the header that esptool would write.
QByteArray bootloaderToWrite(const BoardInfo &info, const Firmware &firmware, std::optional<qint64> flashSize);

} // namespace esparted
