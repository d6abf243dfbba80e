#pragma once

#include <QString>

#include <optional>

// Sizes as the editor shows them and as people type them. A CSV's own numbers are in numbers.h.

namespace esparted {

/// "24 KB", "1280 KB": one unit, for sizes that stand side by side.
QString sizeInKilobytes(qint64 bytes);

/// What tells the unit of a bare number.
struct SizeContext {
    qint64 present = 0;
    std::optional<qint64> flashSize;
};

/// As parseNumber(), but a bare decimal number is in bytes, KB or MB: whichever is at least a sector, is smaller than
/// the flash, and lies nearest to the present size. A fraction of a megabyte is rounded up to a sector.
std::optional<qint64> typedSize(const QString &text, const SizeContext &context);

/// The app's size in the output of an Arduino, PlatformIO or ESP-IDF build.
std::optional<qint64> appSizeInBuildOutput(const QString &text);

} // namespace esparted
