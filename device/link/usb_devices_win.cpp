#include "device/link/usb_devices_win.h"

#include <QScopeGuard>

namespace esparted {

void forEachUsbDevice(const std::function<void(HDEVINFO, SP_DEVINFO_DATA &)> &visit)
{
    const HDEVINFO devices = SetupDiGetClassDevsW(nullptr, L"USB", nullptr, DIGCF_ALLCLASSES | DIGCF_PRESENT);
    if (devices == INVALID_HANDLE_VALUE)
        return;
    const auto release = qScopeGuard([&] { SetupDiDestroyDeviceInfoList(devices); });
    SP_DEVINFO_DATA device{};
    device.cbSize = sizeof device;
    for (DWORD index = 0; SetupDiEnumDeviceInfo(devices, index, &device); ++index)
        visit(devices, device);
}

} // namespace esparted
