#include "device/plan/install/build_choice.h"

#include "device/link/link.h"
#include "device/link/ports.h"

namespace esparted {

BuildChoice buildChoiceOf(const FlashInfo &flash, const QString &environment)
{
    BuildChoice choice{.chip = flash.chip, .environment = environment};
    for (const PortInfo &port : flash.isImageFile ? QList<PortInfo>() : listPorts()) {
        if (port.path == flash.location && port.vendorId != 0)
            choice.isNativeUsb = port.vendorId == UsbId::espressif;
    }
    return choice;
}

} // namespace esparted
