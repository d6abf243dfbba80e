#pragma once

#include "model/contents/contents.h"
#include "model/support/failure.h"

#include <functional>

namespace esparted {

/// Throws Failure::Refused, with the size that would do, unless `size` is whole sectors within the limits.
void requireRebuildSize(const ContentFormat &format, qint64 size, qint64 minimum, qint64 maximum);

/// The refusal of contents that need `needed` bytes where there are `size`.
Failure lackOfRoom(const ContentFormat &format, qint64 size, qint64 needed);

/// Throws Failure::Invalid unless a new partition can have this size.
void requireNewSize(const ContentFormat &format, qint64 size, qint64 minimum, qint64 maximum);

/// Returns the setting, or else the first of `allowed`. Throws Failure::Invalid, with `what` as the setting's name.
qint64 chosenSetting(const QString &what, std::optional<qint64> setting, const QList<qint64> &allowed);
/// The same for any value in a range.
qint64 settingWithin(const QString &what, qint64 value, qint64 least, qint64 most);

/// The first few, in quotes and as plain text.
QString quotedPaths(const QStringList &paths);

/// Throws Failure::Refused if `readsBackEqual` returns false or finds damage.
void requireReadBack(const ContentFormat &format, const std::function<bool()> &readsBackEqual);

} // namespace esparted
