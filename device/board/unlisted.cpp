#include "device/board/unlisted.h"

#include "device/board/flash_scan.h"
#include "model/contents/nvs/format.h"

#include <algorithm>

namespace esparted {
namespace {

Ranges gapsWorthProbing(FlashView &reader, const BoardInfo &info)
{
    if (info.flash.security.secureDownload)
        return {};
    Ranges gaps;
    for (const Range &gap : unallocatedRanges(info, reader.reach())) {
        const qint64 start = alignUp(gap.offset, sectorSize);
        if (const qint64 size = alignDown(gap.end(), sectorSize) - start; size > sectorSize)
            gaps.append({start, size});
    }
    return gaps;
}

} // namespace

Ranges unallocatedRanges(const BoardInfo &info, qint64 reach)
{
    Ranges taken{{0, info.tableOffset + sectorSize}};
    for (const Partition &partition : info.table.partitions)
        taken << partition.range();
    return without({{0, reach}}, taken);
}

QList<Unlisted> findUnlisted(FlashView &reader, const BoardInfo &info, Progress *progress)
{
    Progress quiet;
    const Ranges gaps = gapsWorthProbing(reader, info);
    if (gaps.isEmpty())
        return {};
    const FlashScan scan = scanFlash(reader, progress != nullptr ? *progress : quiet, gaps);
    QList<Unlisted> unlisted;
    for (const FoundContents &found : withoutOverlaps(reader, scan.found).kept) {
        const ContentFormat *format = found.kind == FoundContents::Nvs ? &nvs::format() : found.format;
        const auto gap = std::ranges::find_if(gaps, [&](Range each) { return each.contains(found.range.offset); });
        if (format != nullptr && gap != gaps.end())
            unlisted.append({intersection(found.range, *gap), format->name(), format->id()});
    }
    return unlisted;
}

QList<Unlisted> findUnlistedAtGapStarts(FlashView &reader, const BoardInfo &info)
{
    QList<Unlisted> unlisted;
    for (const Range &gap : gapsWorthProbing(reader, info)) {
        // Smaller gaps are what aligning an app leaves over.
        if (gap.size < appAlignment || reader.isBlank({gap.offset, 2 * sectorSize}))
            continue;
        FlashSource source(reader, gap);
        if (const std::optional<RecognisedContents> found = recogniseContents(source))
            unlisted.append({{gap.offset, qMin(found->span, gap.size)}, found->format->name(), found->format->id()});
    }
    return unlisted;
}

} // namespace esparted
