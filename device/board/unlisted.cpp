#include "device/board/unlisted.h"

#include "model/contents/contents.h"

namespace esparted {
namespace {

// Each probe costs up to a second through a ROM. What they miss is still protected, as unrecognised bytes.
constexpr int mostStartsInGap = 24;
constexpr qsizetype mostEnds = 3;

/// The first of `ends` is the gap's. The others count only for a file system that reaches exactly there.
std::optional<Unlisted> probeAt(FlashView &reader, qint64 start, const QList<qint64> &ends)
{
    for (const qint64 end : ends) {
        if (end - start < 2 * sectorSize)
            continue;
        FlashSource source(reader, {start, end - start});
        const std::optional<RecognisedContents> found = recogniseContents(source);
        if (found && found->span > 0 && (end == ends.first() || found->span == source.size()))
            return Unlisted{{start, found->span}, found->format->name()};
    }
    return std::nullopt;
}

/// The first sector of a file system can be its erased spare, so two readings can hold. Wear levelling proves its own
/// start; otherwise the rounder address wins.
std::optional<Unlisted> probeAround(FlashView &reader, qint64 firstUsed, qint64 lowest, const QList<qint64> &ends)
{
    const std::optional<Unlisted> exact = probeAt(reader, firstUsed, ends);
    const qint64 earlier = firstUsed - sectorSize;
    if (earlier < lowest || (exact && firstUsed % appAlignment == 0))
        return exact;
    const std::optional<Unlisted> shifted = probeAt(reader, earlier, ends);
    if (!exact || !shifted || shifted->range.end() > ends.first())
        return exact ? exact : shifted;
    return shifted->format == "FAT" || earlier == lowest || earlier % appAlignment == 0 ? shifted : exact;
}

QList<Unlisted> unlistedIn(FlashView &reader, Range gap)
{
    const Ranges used = reader.usedSectors(gap);
    // A wear-levelled FAT keeps its state in its last sectors, and is known only by them.
    QList<qint64> ends{gap.end()};
    for (auto run = used.rbegin(); run != used.rend() && ends.size() < mostEnds; ++run) {
        if (run->end() < gap.end())
            ends << run->end();
    }
    QList<Unlisted> unlisted;
    qint64 searched = gap.offset;
    int probes = 0;
    for (const Range &run : used) {
        while (searched < run.end() && probes++ < mostStartsInGap) {
            const qint64 start = qMax(run.offset, searched);
            const std::optional<Unlisted> found = probeAround(reader, start, searched, ends);
            if (found)
                unlisted.append({intersection(found->range, gap), found->format});
            searched = found ? qMax(start + sectorSize, alignUp(found->range.end(), sectorSize))
                             : qMin(run.end(), alignUp(start + 1, appAlignment));
        }
    }
    return unlisted;
}

} // namespace

Ranges unallocatedRanges(const BoardInfo &info, qint64 reach)
{
    Ranges taken{{0, info.tableOffset + sectorSize}};
    for (const Partition &partition : info.table.partitions)
        taken << partition.range();
    return without({{0, reach}}, taken);
}

QList<Unlisted> findUnlisted(FlashView &reader, const BoardInfo &info)
{
    if (info.flash.security.secureDownload)
        return {};
    QList<Unlisted> unlisted;
    for (const Range &gap : unallocatedRanges(info, reader.reach())) {
        const qint64 start = alignUp(gap.offset, sectorSize);
        if (const qint64 size = alignDown(gap.end(), sectorSize) - start; size > sectorSize)
            unlisted += unlistedIn(reader, {start, size});
    }
    return unlisted;
}

} // namespace esparted
