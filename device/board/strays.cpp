#include "device/board/strays.h"

#include "model/contents/contents.h"

namespace esparted {
namespace {

// Each probe costs up to a second through a ROM. What they miss is still protected, as unrecognised bytes.
constexpr int mostStartsInGap = 24;
constexpr qsizetype mostEnds = 3;

std::optional<Stray> probeAt(FlashReader &reader, qint64 start, const QList<qint64> &ends)
{
    for (const qint64 end : ends) {
        if (end - start < 2 * sectorSize)
            continue;
        FlashSource source(reader, {start, end - start});
        if (const std::optional<RecognisedContents> found = recogniseContents(source); found && found->span > 0)
            return Stray{{start, qMin(found->span, ends.first() - start)}, found->format->name()};
    }
    return std::nullopt;
}

/// The first sector of a file system can be its erased spare. Where both readings hold, the rounder address wins.
std::optional<Stray> probeAround(FlashReader &reader, qint64 firstUsed, qint64 lowest, const QList<qint64> &ends)
{
    const qint64 earlier = firstUsed - sectorSize;
    QList<qint64> starts{firstUsed};
    if (earlier >= lowest) {
        const bool isLikelier = firstUsed % appAlignment != 0 && (earlier == lowest || earlier % appAlignment == 0);
        starts.insert(isLikelier ? 0 : 1, earlier);
    }
    for (const qint64 start : std::as_const(starts)) {
        if (const std::optional<Stray> stray = probeAt(reader, start, ends))
            return stray;
    }
    return std::nullopt;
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
                strays << *stray;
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
