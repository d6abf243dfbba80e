#include "device/flash/ranges.h"

#include <algorithm>

namespace esparted {

Ranges merged(Ranges ranges)
{
    std::ranges::sort(ranges, {}, &Range::offset);
    Ranges result;
    for (const Range &range : std::as_const(ranges)) {
        if (range.size <= 0)
            continue;
        if (!result.isEmpty() && range.offset <= result.last().end())
            result.last().size = qMax(result.last().end(), range.end()) - result.last().offset;
        else
            result << range;
    }
    return result;
}

Ranges without(const Ranges &ranges, const Ranges &holes)
{
    const Ranges cuts = merged(holes);
    Ranges result;
    for (const Range &range : merged(ranges)) {
        qint64 at = range.offset;
        for (const Range &cut : cuts) {
            if (!cut.overlaps(range))
                continue;
            if (cut.offset > at)
                result << Range{at, cut.offset - at};
            at = cut.end();
        }
        if (at < range.end())
            result << Range{at, range.end() - at};
    }
    return result;
}

Ranges piecesOf(Range range, qint64 step)
{
    Ranges pieces;
    for (qint64 at = range.offset; at < range.end(); at = pieces.last().end())
        pieces << Range{at, qMin(range.end(), alignDown(at + step, step)) - at};
    return pieces;
}

qint64 totalSize(const Ranges &ranges)
{
    qint64 total = 0;
    for (const Range &range : ranges)
        total += range.size;
    return total;
}

} // namespace esparted
