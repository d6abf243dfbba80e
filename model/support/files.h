#pragma once

#include "model/support/failure.h"
#include "model/support/units.h"

#include <QByteArray>
#include <QString>

namespace esparted {

/// The whole file. Throws Failure::Invalid if it is missing or larger than `limit`, and Failure::Io if it cannot be
/// read.
QByteArray readFile(const QString &path, qint64 limit);

/// For messages and labels: plain text, with the system's separators.
QString shownPath(const QString &path);

/// For a system's reason within a sentence. Windows ends its own with a full stop.
QString withoutFullStop(const QString &reason);

Failure fileTooLarge(const QString &path, qint64 limit);
Failure unreadableFile(const QString &path, const QString &reason);
Failure nameIsNotUnicode(const QString &path);

/// On Windows a file has the permissions of its folder either way.
enum class Access { Usual, OwnerOnly };

/// Replaces the file atomically and syncs it to disk. Throws Failure::Io, and then the old file is as it was.
void writeFile(const QString &path, QByteArrayView bytes, Access access = Access::Usual);

/// A folder of the given name in $ESPARTED_DATA_DIR, or else in the user's local data folder. Both programs share it.
/// It may not exist yet.
QString userDataFolder(const QString &name);

} // namespace esparted
