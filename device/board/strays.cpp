#include "device/board/strays.h"

#include "model/contents/contents.h"

namespace esparted {
namespace {

// Each probe costs up to a second through a ROM. What they miss is still protected, as unrecognised bytes.
constexpr int mostStartsInGap = 24;
constexpr qsizetype mostEnds = 3;

/// The first of `ends` is the gap's. The others count only for a file system that reaches exactly there.
std::optional<Stray> probeAt(FlashReader &reader, qint64 start, const QList<qint64> &ends)
{
    for (const qint64 end : ends) {
        if (end - start < 2 * sectorSize)
            continue;
        FlashSource source(reader, {start, end - start});
        const std::optional<RecognisedContents> found = recogniseContents(source);
        if (found && found->span > 0 && (end == ends.first() || found->span == source.size()))
            return Stray{{start, found->span}, found->format->name()};
    }
    return std::nullopt;
}

/// The first sector of a file system can be its erased spare, so two readings can hold. Wear levelling proves its own
/// start; otherwise the rounder address wins.
std::optional<Stray> probeAround(FlashReader &reader, qint64 firstUsed, qint64 lowest, const QList<qint64> &ends)
{
    const std::optional<Stray> exact = probeAt(reader, firstUsed, ends);
    const qint64 earlier = firstUsed - sectorSize;
    if (earlier < lowest || (exact && firstUsed % appAlignment == 0))
        return exact;
    const std::optional<Stray> shifted = probeAt(reader, earlier, ends);
    if (!exact || !shifted || shifted->range.end() > ends.first())
        return exact ? exact : shifted;
    return shifted->format == "FAT" || earlier == lowest || earlier % appAlignment == 0 ? shifted : exact;
}

QList<Stray> straysIn(FlashReader &reader, Range gap)
{
    const Ranges used = reader.usedSectors(gap);
    // A wear-levelled FAT keeps its state in its last sectors, and is known only by them.
    QList<qint64> ends{gap.end()};
    for (auto run = used.rbegin(); run != used.rend() && ends.size() < mostEnds; ++run) {
        if (run->end() < gap.end())
            ends << run->end();
    }
    QList<Stray> strays;
    qint64 searched = gap.offset;
    int probes = 0;
    for (const Range &run : used) {
        while (searched < run.end() && probes++ < mostStartsInGap) {
            const qint64 start = qMax(run.offset, searched);
            const std::optional<Stray> stray = probeAround(reader, start, searched, ends);
            if (stray)
                strays.append({intersection(stray->range, gap), stray->format});
            searched = stray ? qMax(start + sectorSize, alignUp(stray->range.end(), sectorSize))
                             : qMin(run.end(), alignUp(start + 1, appAlignment));
        }
    }
    return strays;
}

} // namespace

Ranges unallocatedRanges(const BoardInfo &info, qint64 reach)
{
    Ranges taken{{0, info.tableOffset + sectorSize}};
    for (const Partition &partition : info.table.partitions)
        taken << partition.range();
    return without({{0, reach}}, taken);
}

QList<Stray> findStrays(FlashReader &reader, const BoardInfo &info)
{
    if (info.flash.security.secureDownload)
        return {};
    QList<Stray> strays;
    for (const Range &gap : unallocatedRanges(info, reader.reach())) {
        const qint64 start = alignUp(gap.offset, sectorSize);
        if (const qint64 size = alignDown(gap.end(), sectorSize) - start; size > sectorSize)
            strays += straysIn(reader, {start, size});
    }
    return strays;
}

} // namespace esparted
