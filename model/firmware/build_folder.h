#pragma once

#include "model/firmware/parts.h"

namespace esparted {

/// What ESP-IDF, PlatformIO or Arduino would upload from this project or build folder. Throws Failure::Invalid.
FirmwareParts readBuildFolder(const QString &path, const BuildChoice &choice);

} // namespace esparted
