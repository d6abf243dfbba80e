#pragma once

#include "model/contents/byte_source.h"
#include "model/contents/spiffs/layout.h"

namespace esparted::spiffs {

/// From the magic of the first three blocks, of which one may be half erased (with 8 KB blocks, not the
/// first). Other contents cost about six reads of 16 bytes. A magic without a length is taken to fill the source.
std::optional<Geometry> findGeometry(ByteSource &source);

/// Throws Failure::Invalid unless the source holds all of a SPIFFS.
Geometry requireGeometry(ByteSource &source);

} // namespace esparted::spiffs
