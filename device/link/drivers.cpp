#include "device/link/drivers.h"

#include "model/support/tr.h"

#include <QSysInfo>

namespace esparted {

QString adviceForDevices(const QList<UsbId> &withoutDriver)
{
    const QString advice = Tr::tr("A %1 is plugged in, but has no working driver. Install the one from %2.");
    for (const UsbId &id : withoutDriver) {
        if (id.vendor == UsbId::siliconLabs)
            return advice.arg("CP210x", "silabs.com");
        if (id.vendor == UsbId::wch)
            return advice.arg("CH340/CH9102", "wch-ic.com");
        if (id.vendor == UsbId::ftdi)
            return advice.arg("FTDI", "ftdichip.com");
    }
    return {};
}

QString driverAdvice()
{
    if (QSysInfo::kernelType() == "linux")
        return {};
    if (const QString advice = adviceForDevices(devicesWithoutDriver()); !advice.isEmpty())
        return advice;
    return Tr::tr("If no port appears, install the driver for the board's USB chip: CP210x from silabs.com, CH340 from "
                  "wch-ic.com, FTDI from ftdichip.com.");
}

} // namespace esparted
