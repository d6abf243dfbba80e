#pragma once

#include "model/image/firmware_image.h"

#include <QJsonObject>

namespace esparted {

/// The lines of `esptool image-info`, then the signature.
/// `fileSize` may exceed the image's length.
QStringList imageReport(const FirmwareImage &image, qint64 fileSize);

QJsonObject imageJson(const FirmwareImage &image);

/// Rows of 16 bytes: offset, hex and text.
QStringList hexDump(QByteArrayView bytes);

} // namespace esparted
