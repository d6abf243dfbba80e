#include "model/image/merged_image.h"

#include "model/image/firmware_image.h"
#include "model/support/failure.h"
#include "model/table/binary_table.h"

namespace esparted {

bool isMergedImage(QByteArrayView bytes)
{
    return !partitionsOfMergedImage(bytes).isEmpty();
}

Partitions partitionsOfMergedImage(QByteArrayView bytes)
{
    qint64 at = sectorSize;
    try {
        // A table inside the first image is only data of that app.
        MemorySource source(bytes.toByteArray());
        at = alignUp(readImageOutline(source).length(), sectorSize);
    } catch (const Failure &) {
        // The ESP32's merged images start with padding.
    }
    for (; !startsWithApp(bytes) && at < qMin<qint64>(bytes.size(), tableSearchEnd); at += sectorSize) {
        try {
            if (startsLikeBinaryTable(bytes.sliced(at)) && !decodeTable(bytes.sliced(at)).partitions.isEmpty())
                return decodeTable(bytes.sliced(at)).partitions;
        } catch (const Failure &) {
            // Two bytes of magic turn up by chance.
        }
    }
    return {};
}

} // namespace esparted
