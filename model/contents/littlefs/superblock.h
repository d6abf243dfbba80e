#pragma once

#include "model/contents/littlefs/metadata.h"

#include <optional>

namespace esparted::littlefs {

/// See ContentFormat::recognise(). Other contents cost two reads of 44 bytes.
std::optional<qint64> findSpan(ByteSource &source);

/// Found from blocks 0 and 1, of which either may be erased or torn.
Superblock readSuperblock(ByteSource &source);

Superblock superblockOf(const Metadata &metadata);

} // namespace esparted::littlefs
