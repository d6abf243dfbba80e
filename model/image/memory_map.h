#pragma once

#include "model/chip/chips.h"

#include <QStringList>

namespace esparted {

/// The names that esptool gives to the memory at a load address.
QStringList memoryTypesAt(const Chip &chip, quint32 address);

/// "qio" and so on, by the code in an image's header.
QStringList flashModeNames();

/// "40m", or empty for a code that the chip does not have.
QString flashFrequencyName(const Chip &chip, quint8 code);

} // namespace esparted
