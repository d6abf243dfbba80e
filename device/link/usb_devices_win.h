#pragma once

#include <functional>

#include <qt_windows.h>
// This needs windows.h first.
#include <setupapi.h>

namespace esparted {

/// Each one that is plugged in, with the set that SetupAPI wants beside it.
void forEachUsbDevice(const std::function<void(HDEVINFO, SP_DEVINFO_DATA &)> &visit);

} // namespace esparted
