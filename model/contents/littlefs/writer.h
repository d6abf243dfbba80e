#pragma once

#include "model/contents/littlefs/layout.h"

namespace esparted::littlefs {

/// The blocks that writeVolume() fills. Throws Failure::Refused if an entry is too large for a metadata block.
qint64 blocksNeeded(const Volume &volume);

/// An image of the size that the superblock gives, which must be at least blocksNeeded().
QByteArray writeVolume(const Volume &volume);

} // namespace esparted::littlefs
