#pragma once

#include "model/contents/spiffs/layout.h"

namespace esparted::spiffs {

/// The pages that writeVolume() fills, besides lookup pages. Throws Failure::Refused if there is data to list in
/// headers of unknown layout.
qint64 pagesNeeded(const Volume &volume);

/// An image of the size that the geometry gives, which must have room for pagesNeeded().
QByteArray writeVolume(const Volume &volume);

/// The image that the volume was read from, with what has changed since. Unchanged files keep their pages. Nothing if
/// that would cost free blocks that the firmware needs.
std::optional<QByteArray> updateVolume(const Volume &volume, const QByteArray &previous);

} // namespace esparted::spiffs
