#include "device/flash/partition_image.h"

#include "device/flash/image_flash.h"
#include "model/contents/contents.h"
#include "model/support/failure.h"
#include "model/table/binary_table.h"
#include "model/table/table_settings.h"

#include <bit>

namespace esparted {

bool isPartitionImage(ByteSource &file)
{
    // NVS may start with erased pages, and so does a flash that has lost its bootloader and table.
    if (file.isBlank(0, qMin(file.size(), defaultTableOffset)))
        return false;
    const std::optional<RecognisedContents> found = recogniseContents(file);
    if (!found || found->span == file.size())
        return found.has_value();

    // Otherwise it may be a flash that had a file system written to its start by mistake.
    const bool hasTable = defaultTableOffset + sectorSize <= file.size() &&
                          startsLikeBinaryTable(file.read(defaultTableOffset, sectorSize));
    const bool isFollowed = found->span < file.size() && !file.isBlank(found->span, file.size() - found->span);
    const bool isFlashSized = file.size() >= MB && std::has_single_bit<quint64>(file.size());
    return !hasTable && !(isFollowed && isFlashSized);
}

bool namesPartitionImage(const QString &path)
{
    try {
        Progress quiet;
        return ImageFlash(path, quiet).info().isPartitionImage;
    } catch (const Failure &) {
        return false;
    }
}

} // namespace esparted
