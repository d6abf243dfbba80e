#pragma once

#include "model/firmware/firmware.h"
#include "tests/support/sample_images.h"

#include <memory>

namespace esparted::test {

/// Of a merged image for the ESP32-C3, or of an app alone.
inline std::shared_ptr<const Firmware> firmwareOf(const QByteArray &bytes)
{
    const std::optional<qint64> offset = startsWithApp(bytes) ? std::nullopt : std::optional<qint64>(0);
    return std::make_shared<const Firmware>(assembleFirmware({"firmware", {{offset, "firmware.bin", bytes}}}));
}

} // namespace esparted::test
