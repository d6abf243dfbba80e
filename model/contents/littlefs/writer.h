#pragma once

#include "model/contents/littlefs/layout.h"

#include <optional>

namespace esparted::littlefs {

/// The blocks that writeVolume() fills. Throws Failure::Refused if an entry is too large for a metadata block.
qint64 blocksNeeded(const Volume &volume);

/// An image of the size that the superblock gives, which must be at least blocksNeeded().
QByteArray writeVolume(const Volume &volume);

/// The image that the volume was read from, with what has changed since. Unchanged files and metadata pairs keep
/// their bytes. Nothing if that takes more than `mostBlocks`.
std::optional<QByteArray> updateVolume(const Volume &volume, const QByteArray &previous, qint64 mostBlocks);

} // namespace esparted::littlefs
