#include "device/plan/planned_flash.h"

#include <algorithm>

namespace esparted {
namespace {

PlannedSector sectorOfBytes(const QByteArray &buffer, qsizetype start = 0)
{
    static const PlannedSector blank{.digest = blankSectorDigest(), .buffer = erased(sectorSize)};
    const QByteArrayView bytes = slice(buffer, start, sectorSize);
    return isErased(bytes) ? blank : PlannedSector{.digest = md5Of(bytes), .buffer = buffer, .start = start};
}

} // namespace

Ranges PlannedFlash::plannedParts(Range range) const
{
    Ranges parts;
    for (auto sector = m_sectors.lowerBound(alignDown(range.offset, sectorSize));
         range.size > 0 && sector != m_sectors.end() && sector.key() < range.end(); ++sector)
        parts << intersection(range, sectorAt(sector.key()));
    return parts;
}

QByteArray PlannedFlash::read(Range range)
{
    const Ranges parts = plannedParts(range);
    if (parts.isEmpty())
        return m_present.read(range);
    QByteArray bytes = erased(range.size);
    for (const Range &rest : without({range}, parts))
        putBytes(bytes, rest.offset - range.offset, m_present.read(rest));
    for (const Range &part : parts) {
        const qint64 within = part.offset % sectorSize;
        const PlannedSector sector = m_sectors.value(part.offset - within);
        putBytes(bytes, part.offset - range.offset,
                 sector.copyOf ? m_present.read({*sector.copyOf + within, part.size})
                               : sector.buffer.mid(sector.start + within, part.size));
    }
    return bytes;
}

bool PlannedFlash::isBlank(Range range)
{
    const Ranges parts = plannedParts(range);
    const auto isPlannedBlank = [&](const Range &part) {
        return m_sectors.value(alignDown(part.offset, sectorSize)).digest == blankSectorDigest() ||
               (part.size < sectorSize && isErased(read(part)));
    };
    return std::ranges::all_of(parts, isPlannedBlank) &&
           std::ranges::all_of(without({range}, parts), [&](const Range &rest) { return m_present.isBlank(rest); });
}

Ranges PlannedFlash::usedSectors(Range range)
{
    Ranges used = plannedParts(sectorsAround(range));
    const Ranges rest = without({sectorsAround(range)}, used);
    used.removeIf([&](const Range &sector) { return m_sectors.value(sector.offset).digest == blankSectorDigest(); });
    for (const Range &run : rest)
        used += m_present.usedSectors(run);
    return merged(used);
}

QByteArray PlannedFlash::sectorDigest(qint64 offset)
{
    return m_sectors.contains(offset) ? m_sectors.value(offset).digest : m_present.sectorDigest(offset);
}

bool PlannedFlash::alters(qint64 offset)
{
    return sectorDigest(offset) != m_present.sectorDigest(offset);
}

PlannedSector PlannedFlash::compose(qint64 offset, const Ranges &cleared, const QList<Extent> &extents)
{
    const Range sector = sectorAt(offset);
    QList<Extent> inside;
    std::ranges::copy_if(extents, std::back_inserter(inside),
                         [&](const Extent &extent) { return extent.to.overlaps(sector); });
    if (!inside.isEmpty() && intersection(inside.last().to, sector) == sector) {
        const Extent &whole = inside.last();
        const qint64 within = offset - whole.to.offset;
        if (!whole.from)
            return sectorOfBytes(whole.bytes, within);
        if (const qint64 source = *whole.from + within; source % sectorSize == 0) {
            return m_sectors.contains(source) ? m_sectors.value(source)
                                              : PlannedSector{m_present.sectorDigest(source), source};
        }
    }
    QByteArray bytes = erased(sectorSize);
    for (const Range &kept : without({sector}, cleared))
        putBytes(bytes, kept.offset - offset, isBlank(kept) ? erased(kept.size) : read(kept));
    for (const Extent &extent : std::as_const(inside)) {
        const Range part = intersection(extent.to, sector);
        const qint64 within = part.offset - extent.to.offset;
        putBytes(bytes, part.offset - offset,
                 extent.from ? read({*extent.from + within, part.size}) : extent.bytes.mid(within, part.size));
    }
    return sectorOfBytes(bytes);
}

void PlannedFlash::change(const Ranges &cleared, const QList<Extent> &extents)
{
    // Asked for together, the digests of an erased block cost one request.
    for (const Extent &extent : extents) {
        if (const Range source{extent.from.value_or(0), extent.to.size}; extent.from)
            m_present.digests(without({source}, plannedParts(source)));
    }
    const Ranges holes = merged(cleared);
    Ranges scope;
    for (const Range &range : holes)
        scope << sectorsAround(range);
    QMap<qint64, PlannedSector> changed;
    for (const Range &run : merged(scope)) {
        for (qint64 at = run.offset; at < run.end(); at += sectorSize)
            changed.insert(at, compose(at, holes, extents));
    }
    m_sectors.insert(changed);
    ++m_revision;
}

} // namespace esparted
