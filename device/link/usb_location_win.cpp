#include "device/link/usb_location.h"

#include "device/link/usb_devices_win.h"

#include <array>

namespace esparted {
namespace {

/// One character more than Windows is told of, so that it always ends.
using WideText = std::array<wchar_t, 1024>;
constexpr DWORD wideTextBytes = sizeof(WideText) - sizeof(wchar_t);

QString portNameOf(HDEVINFO devices, SP_DEVINFO_DATA &device)
{
    const HKEY key = SetupDiOpenDevRegKey(devices, &device, DICS_FLAG_GLOBAL, 0, DIREG_DEV, KEY_READ);
    if (key == INVALID_HANDLE_VALUE)
        return {};
    WideText name{};
    DWORD size = wideTextBytes;
    const LSTATUS status = RegGetValueW(key, nullptr, L"PortName", RRF_RT_REG_SZ, nullptr, name.data(), &size);
    RegCloseKey(key);
    return status == ERROR_SUCCESS ? QString::fromWCharArray(name.data()) : QString();
}

/// The first of the list, which goes by the bus. Those after it go by ACPI's names.
QString locationPathOf(HDEVINFO devices, SP_DEVINFO_DATA &device)
{
    WideText paths{};
    const bool isKnown = SetupDiGetDeviceRegistryPropertyW(
        devices, &device, SPDRP_LOCATION_PATHS, nullptr, reinterpret_cast<PBYTE>(paths.data()), wideTextBytes, nullptr);
    return isKnown ? QString::fromWCharArray(paths.data()) : QString();
}

} // namespace

QString usbLocationOf(const QString &portName)
{
    QString location;
    forEachUsbDevice([&](HDEVINFO devices, SP_DEVINFO_DATA &device) {
        if (location.isEmpty() && portNameOf(devices, device).compare(portName, Qt::CaseInsensitive) == 0)
            location = usbLocationIn(locationPathOf(devices, device));
    });
    return location;
}

} // namespace esparted
