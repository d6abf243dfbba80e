#pragma once

#include "model/contents/contents.h"

// No format erases all of its partition first, so the remains of a dead one can lie among live data of another.
namespace esparted {

enum class Overwritten { No, Yes, CannotTell };

/// Whether something else has written to a file system's first sectors, or to others that it would have marked.
/// A power cut in the middle of an erase looks the same. `bytes` are those that it spans.
Overwritten findOverwritten(const ContentFormat &format, const QByteArray &bytes);

/// Whether any page is one of NVS in use, whatever lies before it.
bool holdsNvsPage(ByteSource &source);

/// The size of the pages that are neither erased nor NVS in use.
qint64 foreignNvsBytes(QByteArrayView partition);

} // namespace esparted
