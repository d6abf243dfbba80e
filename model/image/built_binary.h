#pragma once

#include "model/image/firmware_image.h"
#include "model/table/table_settings.h"

namespace esparted {

struct BinaryFile {
    BuiltBinary built;
    FirmwareImage image;
    QByteArray bytes;

    /// Apps have code that runs from flash, and bootloaders have none.
    bool isApp() const;
};

/// Throws Failure::Invalid, with the path, for a file that is not an image.
BinaryFile readBinaryFile(const QString &path);

/// The same, but of a merged image it gives the first app inside.
BinaryFile readAppFile(const QString &path);

/// Makes it the settings' app or bootloader, and takes the chip from it if they have none.
void adoptBinary(TableSettings &settings, const BinaryFile &file, bool asApp);

} // namespace esparted
