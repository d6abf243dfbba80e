#pragma once

#include "model/table/partition.h"

#include <QVersionNumber>

namespace esparted {

// Arduino's upload writes to these addresses, whatever the table says.
constexpr qint64 arduinoOtadataOffset = 0xe000;
constexpr qint64 arduinoAppOffset = 0x10000;

/// The first ESP-IDF that knows the keyword of a type, subtype or flag. Null for those that all know.
QVersionNumber firstIdfWith(const QString &keyword);

} // namespace esparted
