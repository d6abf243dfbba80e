#pragma once

#include "model/contents/contents.h"

namespace esparted {

enum class Times { Kept, LeftOut };

/// A file or folder of this computer, to be stored as `path`; for a folder, an empty `path` is the top. The result is
/// sorted, whatever order the system lists in. Links within a folder are followed only while they stay in it.
/// Throws Failure::Invalid for what is missing, leads out, is no plain file, or is more than any flash holds.
QList<StoredFile> readSourceFiles(const QString &source, const QString &path, Times times);

} // namespace esparted
