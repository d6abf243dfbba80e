#pragma once

#include "model/contents/littlefs/metadata.h"

#include <optional>

namespace esparted::littlefs {

/// See ContentFormat::recognise(). Other contents cost two reads of 44 bytes.
std::optional<qint64> findSpan(ByteSource &source);

/// Blocks 0 and 1, with the block size found by trying. Either block may be erased or torn.
Metadata readFirstPair(ByteSource &source);

Superblock superblockOf(const Metadata &metadata);

} // namespace esparted::littlefs
