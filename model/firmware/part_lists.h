#pragma once

#include "model/firmware/parts.h"

namespace esparted {

/// The parts that ESP-IDF's flasher_args.json or an ESP Web Tools manifest lists. Throws Failure::Invalid.
FirmwareParts readPartList(const QString &path, const BuildChoice &choice);

} // namespace esparted
