#pragma once

#include <QString>

#include <span>

namespace esparted {

/// What a layout needs to know of a chip. What the serial loader needs is in device/loader.
struct Chip {
    const char *name;   ///< "ESP32-C3"
    const char *target; ///< "esp32c3", as ESP-IDF spells it.
    quint16 imageId;    ///< The chip id in image headers.
    qint64 bootloaderOffset;
};

std::span<const Chip> allChips();

/// Null if unknown.
const Chip *chipWithImageId(quint32 imageId);

/// Takes "ESP32-C3" or "esp32c3" in any letter case. Null if unknown.
const Chip *chipNamed(const QString &name);

} // namespace esparted
