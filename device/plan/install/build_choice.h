#pragma once

#include "device/flash/flash.h"
#include "model/firmware/parts.h"

namespace esparted {

/// What the board itself says of the build that suits it.
BuildChoice buildChoiceOf(const FlashInfo &flash, const QString &environment);

} // namespace esparted
