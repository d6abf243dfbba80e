#pragma once

#include "model/contents/byte_source.h"
#include "model/contents/spiffs/layout.h"

namespace esparted::spiffs {

/// What SPIFFS shows after mounting. Where a power cut left an index pointing at a page that has moved, the page is
/// found as SPIFFS_check() finds it. A file that lacks a page is listed as damaged.
Volume readVolume(const QByteArray &partition);

/// Reads only the IDs in each lookup page. The reserved blocks count as used.
qint64 readUsedBytes(ByteSource &source);

} // namespace esparted::spiffs
