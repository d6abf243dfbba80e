#include "device/link/drivers.h"

namespace esparted {

QList<UsbId> devicesWithoutDriver()
{
    return {};
}

} // namespace esparted
