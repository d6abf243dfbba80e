#pragma once

#include "model/contents/byte_source.h"

namespace esparted {

/// What the commands call the partition of such a file.
inline constexpr auto partitionImageName = "0";

/// Whether a file is one partition on its own, such as littlefs.bin, rather than an image of a flash.
bool isPartitionImage(ByteSource &file);
/// False for a path that cannot be read.
bool namesPartitionImage(const QString &path);

} // namespace esparted
