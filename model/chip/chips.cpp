#include "model/chip/chips.h"

#include <algorithm>
#include <array>

namespace esparted {

std::span<const Chip> allChips()
{
    static constexpr auto chips = std::to_array<Chip>({
        {"ESP32", "esp32", 0, 0x1000},
        {"ESP32-S2", "esp32s2", 2, 0x1000},
        {"ESP32-S3", "esp32s3", 9, 0},
        {"ESP32-S31", "esp32s31", 32, 0x2000},
        {"ESP32-C2", "esp32c2", 12, 0},
        {"ESP32-C3", "esp32c3", 5, 0},
        {"ESP32-C5", "esp32c5", 23, 0x2000},
        {"ESP32-C6", "esp32c6", 13, 0},
        {"ESP32-C61", "esp32c61", 20, 0},
        {"ESP32-H2", "esp32h2", 16, 0},
        {"ESP32-H21", "esp32h21", 25, 0},
        {"ESP32-H4", "esp32h4", 28, 0x2000},
        {"ESP32-P4", "esp32p4", 18, 0x2000},
    });
    return chips;
}

const Chip *chipWithImageId(quint32 imageId)
{
    const auto found = std::ranges::find(allChips(), imageId, &Chip::imageId);
    return found == allChips().end() ? nullptr : &*found;
}

const Chip *chipNamed(const QString &name)
{
    const QString target = name.toLower().remove('-');
    const auto found = std::ranges::find_if(allChips(), [&](const Chip &chip) { return target == chip.target; });
    return found == allChips().end() ? nullptr : &*found;
}

} // namespace esparted
