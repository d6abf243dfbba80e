#pragma once

#include "model/contents/byte_source.h"
#include "model/contents/littlefs/layout.h"

namespace esparted::littlefs {

/// What littlefs shows after mounting: an unfinished rename counts as done, and orphans are left out.
Volume readVolume(const QByteArray &partition);

/// Reads metadata only.
qint64 readUsedBytes(ByteSource &source);

} // namespace esparted::littlefs
