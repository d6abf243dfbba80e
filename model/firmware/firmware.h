#pragma once

#include "model/firmware/parts.h"
#include "model/image/firmware_image.h"
#include "model/table/binary_table.h"

namespace esparted {

/// New firmware, with its parts in their places.
struct Firmware {
    QString name;
    /// From address zero, erased where it has no part.
    QByteArray flash;
    /// An app that has no address. Empty if there is none.
    QByteArray app;
    /// In `flash`, at its chip's offset, and intact.
    std::optional<FirmwareImage> bootloader;
    /// Absent if it has no table.
    std::optional<qint64> tableOffset;
    BinaryTable table;
    FlashSettings settings;
    bool isMerged = false;
    bool wantsEncryption = false;
    QStringList notes;

    /// Erased past the end of `flash`.
    QByteArray bytesIn(Range range) const;
};

/// Throws Failure::Invalid for parts that overlap, and for a bootloader or a table that is damaged or misplaced.
Firmware assembleFirmware(const FirmwareParts &source);

/// `words` are one path, which is told by its contents, or pairs of address and path. Throws Failure::Invalid, and
/// Failure::Refused for a manifest that has no build for the chip.
Firmware readFirmware(const QStringList &words, const BuildChoice &choice = {});

/// The app that these bytes start with. Throws Failure::Invalid, naming `what`, if it is damaged, cut off or no app.
FirmwareImage requireIntactApp(const QByteArray &bytes, const QString &what);

} // namespace esparted
