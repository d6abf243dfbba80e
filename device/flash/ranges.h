#pragma once

#include "model/support/units.h"

#include <QList>

namespace esparted {

using Ranges = QList<Range>;

/// Empty if they do not overlap.
constexpr Range intersection(Range first, Range second)
{
    const qint64 start = qMax(first.offset, second.offset);
    return {start, qMax<qint64>(0, qMin(first.end(), second.end()) - start)};
}

/// The whole sectors that hold the range.
constexpr Range sectorsAround(Range range)
{
    const qint64 start = alignDown(range.offset, sectorSize);
    return {start, range.size == 0 ? 0 : alignUp(range.end(), sectorSize) - start};
}

constexpr Range sectorAt(qint64 offset)
{
    return {offset, sectorSize};
}

/// In order, with none empty and none touching.
Ranges merged(Ranges ranges);
Ranges without(const Ranges &ranges, const Ranges &holes);
/// Cut at every multiple of `step`.
Ranges piecesOf(Range range, qint64 step);
qint64 totalSize(const Ranges &ranges);

} // namespace esparted
