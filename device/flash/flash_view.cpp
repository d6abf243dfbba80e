#include "device/flash/flash_view.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted {

const QByteArray &blankSectorDigest()
{
    static const QByteArray digest = md5Of(erased(sectorSize));
    return digest;
}

Ranges rangesOf(const SectorDigests &sectors)
{
    Ranges ranges;
    for (const qint64 offset : sectors.keys())
        ranges << sectorAt(offset);
    return merged(ranges);
}

Range FlashSource::placed(qint64 offset, qint64 length) const
{
    if (offset < 0 || length < 0 || length > m_range.size - offset)
        throw Failure(Failure::Invalid, Tr::tr("The contents point outside their partition."));
    return {m_range.offset + offset, length};
}

} // namespace esparted
