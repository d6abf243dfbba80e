#pragma once

#include "model/table/partition.h"

#include <QVersionNumber>

#include <optional>

namespace esparted {

// Arduino's upload writes to these addresses, whatever the table says.
constexpr qint64 arduinoOtadataOffset = 0xe000;
constexpr qint64 arduinoAppOffset = 0x10000;

/// ESP-IDF's SPIFFS numbers its pages and objects in 16 bits, and has pages of 256 bytes by default.
constexpr qint64 largestSpiffs(std::optional<qint64> pageSize = std::nullopt)
{
    return 0xfffd * pageSize.value_or(256);
}

/// The first ESP-IDF that knows the keyword of a type, subtype or flag. Null for those that all know.
QVersionNumber firstIdfWith(const QString &keyword);

} // namespace esparted
