#pragma once

#include <QString>

namespace esparted {

/// "0x9000"
QString hexText(qint64 value);

/// One after the other, with a space where the script has one. Either may be empty.
QString sentences(const QString &first, const QString &second);

/// For JSON: "24KB", "1MB", "1920KB", or "100B" where no unit divides it.
QString sizeForJson(qint64 bytes);

/// For ESP-IDF's CSV: "24K", "1M", or hex where no unit divides it.
QString sizeForCsv(qint64 bytes);

/// For people: "24 KB", "1.25 MB", "1984 KB". Exact for whole kilobytes.
QString sizeForPeople(qint64 bytes);

/// Replaces control and direction characters by escapes such as "\x1b", so that a name from a file or a board
/// cannot steer a terminal or break a line.
QString plainText(const QString &untrusted);

} // namespace esparted
