#pragma once

#include <QString>

#include <optional>

namespace esparted {

/// A number exactly as ESP-IDF takes it: a Python integer, with K or M after it.
/// Magnitudes far beyond 32 bits saturate, so that range checks see them and arithmetic cannot wrap.
std::optional<qint64> parseIdfNumber(QStringView text);

/// Also takes what has one meaning but ESP-IDF refuses: "24KB", "4 MiB", "1.5M", "512B".
std::optional<qint64> parseNumber(QStringView text);

/// Why parseNumber() refuses the text, and what to write.
QString whyNotANumber(const QString &text);

/// parseNumber() for a setting or an argument named `what`. Throws Failure::Invalid unless it lies in 0..4 GB.
qint64 requireNumber(const QString &text, const QString &what);

} // namespace esparted
