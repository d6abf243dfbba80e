#include "device/link/drivers.h"

#include "device/link/usb_devices_win.h"

#include <QRegularExpression>

#include <array>

// This needs windows.h first.
#include <cfgmgr32.h>

namespace esparted {

QList<UsbId> devicesWithoutDriver()
{
    static const QRegularExpression usbId("VID_([0-9A-F]{4})&PID_([0-9A-F]{4})");
    QList<UsbId> ids;
    forEachUsbDevice([&](HDEVINFO devices, SP_DEVINFO_DATA &device) {
        ULONG status = 0;
        ULONG problem = 0;
        std::array<wchar_t, MAX_DEVICE_ID_LEN + 1> name{};
        if (CM_Get_DevNode_Status(&status, &problem, device.DevInst, 0) != CR_SUCCESS || problem == 0 ||
            problem == CM_PROB_DISABLED ||
            !SetupDiGetDeviceInstanceIdW(devices, &device, name.data(), MAX_DEVICE_ID_LEN, nullptr))
            return;
        if (const auto match = usbId.match(QString::fromWCharArray(name.data()).toUpper()); match.hasMatch())
            ids.append({match.captured(1).toUShort(nullptr, 16), match.captured(2).toUShort(nullptr, 16)});
    });
    return ids;
}

} // namespace esparted
