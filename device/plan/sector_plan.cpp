#include "device/plan/sector_plan.h"

namespace esparted {

SectorDigests digestsOf(const SectorChanges &sectors, QByteArray SectorChange::*side)
{
    SectorDigests digests;
    for (const SectorChange &sector : sectors)
        digests.insert(sector.offset, sector.*side);
    return digests;
}

Ranges rangesOf(const SectorChanges &sectors)
{
    Ranges ranges;
    for (const SectorChange &sector : sectors)
        ranges << sectorAt(sector.offset);
    return merged(ranges);
}

QByteArray PlannedSector::bytes(FlashView &flash) const
{
    return copyOf ? flash.read(sectorAt(*copyOf)) : buffer.mid(start, sectorSize);
}

} // namespace esparted
