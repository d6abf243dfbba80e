#pragma once

#include "model/chip/chips.h"
#include "model/table/keywords.h"

#include <QVersionNumber>

namespace esparted {

enum class SecureBoot { Off, V1, V2 };
enum class Profile { Idf, Arduino };

/// A power of two from 1 to 128 MB.
constexpr bool isFlashSize(qint64 size)
{
    return size >= MB && size <= 128 * MB && (size & (size - 1)) == 0;
}

/// A built app or bootloader that the layout has to hold.
struct BuiltBinary {
    QString path;
    qint64 size = 0; ///< With its signature.

    bool operator==(const BuiltBinary &) const = default;
};

/// All that decides the meaning and the validity of a table, but is not in its CSV.
struct TableSettings {
    const Chip *chip = nullptr;
    std::optional<qint64> flashSize;
    qint64 tableOffset = defaultTableOffset;
    bool md5 = true;
    SecureBoot secureBoot = SecureBoot::Off;
    std::optional<qint64> primaryBootloaderOffset; ///< Overrides the chip's.
    std::optional<qint64> recoveryBootloaderOffset;
    ExtraSubtypes extraSubtypes;
    Profile profile = Profile::Idf;
    QVersionNumber idfVersion; ///< Null for the newest.
    std::optional<BuiltBinary> app;
    std::optional<BuiltBinary> bootloader;

    std::optional<qint64> bootloaderOffset() const
    {
        return primaryBootloaderOffset || chip == nullptr ? primaryBootloaderOffset : chip->bootloaderOffset;
    }
    qint64 firstFreeOffset() const { return tableOffset + sectorSize; }
    qint64 flashEnd() const { return flashSize.value_or(addressSpace); }
    qint64 appSizeAlignment() const { return secureBoot == SecureBoot::V1 ? appAlignment : sectorSize; }

    bool operator==(const TableSettings &) const = default;
};

} // namespace esparted
