#pragma once

#include "model/contents/spiffs/layout.h"

namespace esparted::spiffs {

/// The pages that writeVolume() fills, besides lookup pages. Throws Failure::Refused if there is data to list in
/// headers of unknown layout.
qint64 pagesNeeded(const Volume &volume);

/// An image of the size that the geometry gives, which must have room for pagesNeeded().
QByteArray writeVolume(const Volume &volume);

} // namespace esparted::spiffs
