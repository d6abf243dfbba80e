#pragma once

#include "model/image/firmware_image.h"

namespace esparted {

/// Empty for an app without one. Arduino's libraries give every sketch the same, which is none either.
QString projectNameOf(const FirmwareImage &image);

/// "weather 1.5.0", or words for an app that does not say.
QString appName(const FirmwareImage &image);

} // namespace esparted
