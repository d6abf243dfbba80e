#pragma once

#include "model/chip/chips.h"

#include <QByteArray>

// Images with the structure of real ones, and filler for code.
namespace esparted::test {

/// For the ESP32-C3, with a description and about `size` bytes of constants that are mapped from flash.
QByteArray sampleApp(const QByteArray &name, qint64 size, const QByteArray &constants = {});

/// With `code` as its last segment. Its header asks for 4 MB.
QByteArray sampleBootloader(const Chip &chip, const QByteArray &code = {}, const QByteArray &idfVersion = {});

/// The RISC-V instructions with which a bootloader maps its table.
QByteArray codeThatMapsTableAt(qint64 offset);

/// The image with `bytes` at `offset`, and with its checksum and SHA-256 made right again.
QByteArray patchedImage(QByteArray image, qint64 offset, const QByteArray &bytes);

} // namespace esparted::test
