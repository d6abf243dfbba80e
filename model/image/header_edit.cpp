#include "model/image/header_edit.h"

#include "model/image/firmware_image.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <bit>

namespace esparted {

void requireHeaderFlashSize(qint64 size)
{
    if (size < MB || size > 128 * MB || !std::has_single_bit(static_cast<quint64>(size))) {
        throw Failure(Failure::Invalid, Tr::tr("A bootloader cannot be set to %1 of flash.").arg(sizeForPeople(size)),
                      Tr::tr("Give 1MB, 2MB, 4MB and so on, up to 128MB."));
    }
}

QByteArray withFlashSize(QByteArray image, qint64 size)
{
    constexpr qint64 sizeAndSpeedAt = 3;
    requireHeaderFlashSize(size);
    const FirmwareImage parsed = readImage(image);
    const int code = std::countr_zero(static_cast<quint64>(size / MB));
    putU8(image, sizeAndSpeedAt, static_cast<quint8>(code << 4 | parsed.header.flashFrequencyCode));
    // The checksum covers only the segments.
    if (parsed.header.hashAppended) {
        const qint64 hashAt = parsed.unsignedLength - parsed.integrity->hash.size();
        putBytes(image, hashAt, sha256Of(slice(image, 0, hashAt)));
    }
    return image;
}

} // namespace esparted
