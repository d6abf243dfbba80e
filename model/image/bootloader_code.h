#pragma once

#include "model/image/firmware_image.h"

namespace esparted {

/// What is compiled into an ESP-IDF bootloader, and stands in none of its headers.
struct BootloaderCode {
    /// Absent if its code was not understood.
    std::optional<qint64> tableOffset;
    /// ESP-IDF 2.0 to 3.0 take the table's MD5 record for a damaged entry.
    bool refusesTableMd5 = false;
};

// Both take all the bytes of the image.

BootloaderCode readBootloaderCode(QByteArrayView bytes, const FirmwareImage &image);

/// For an image whose SHA-256 is wrong: whether the code is still known to be as it was built. That is so if the
/// digest itself is hurt, or if a flasher has changed only the flash settings in the header.
bool isCodeIntactDespiteDigest(QByteArrayView bytes, const FirmwareImage &image);

} // namespace esparted
