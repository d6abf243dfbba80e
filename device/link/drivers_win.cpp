#include "device/link/drivers.h"

#include <QRegularExpression>

#include <array>

#include <qt_windows.h>
// These need windows.h first.
#include <cfgmgr32.h>
#include <setupapi.h>

namespace esparted {

QList<UsbId> devicesWithoutDriver()
{
    const HDEVINFO devices = SetupDiGetClassDevsW(nullptr, L"USB", nullptr, DIGCF_ALLCLASSES | DIGCF_PRESENT);
    if (devices == INVALID_HANDLE_VALUE)
        return {};
    static const QRegularExpression usbId("VID_([0-9A-F]{4})&PID_([0-9A-F]{4})");
    QList<UsbId> ids;
    SP_DEVINFO_DATA device{};
    device.cbSize = sizeof device;
    for (DWORD index = 0; SetupDiEnumDeviceInfo(devices, index, &device); ++index) {
        ULONG status = 0;
        ULONG problem = 0;
        std::array<wchar_t, MAX_DEVICE_ID_LEN + 1> name{};
        if (CM_Get_DevNode_Status(&status, &problem, device.DevInst, 0) != CR_SUCCESS || problem == 0 ||
            problem == CM_PROB_DISABLED ||
            !SetupDiGetDeviceInstanceIdW(devices, &device, name.data(), MAX_DEVICE_ID_LEN, nullptr))
            continue;
        if (const auto match = usbId.match(QString::fromWCharArray(name.data()).toUpper()); match.hasMatch())
            ids.append({match.captured(1).toUShort(nullptr, 16), match.captured(2).toUShort(nullptr, 16)});
    }
    SetupDiDestroyDeviceInfoList(devices);
    return ids;
}

} // namespace esparted
