#pragma once

#include "device/flash/flash_view.h"
#include "device/plan/install/shipment.h"

namespace esparted {

/// Why this app may not mount the file system in the row, which another project made. Empty if nothing says so.
QString mountWarning(FlashView &flash, const Partition &row, const ShippedApp &app);

} // namespace esparted
