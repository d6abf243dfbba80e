#pragma once

#include "device/link/link.h"

#include <QList>

// A USB-to-serial bridge without its driver has no port.
namespace esparted {

/// The USB devices that are plugged in and do not work. Only Windows tells.
QList<UsbId> devicesWithoutDriver();

/// Which driver to get for the first bridge among the devices, and where. Empty if there is none.
QString adviceForDevices(const QList<UsbId> &withoutDriver);

/// For when a board's port is not found. Empty on Linux, which has the drivers built in.
QString driverAdvice();

} // namespace esparted
