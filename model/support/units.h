#pragma once

#include <QtGlobal>

namespace esparted {

// Addresses and sizes are 32 bits on flash and qint64 here, so that their sums cannot wrap.
constexpr qint64 KB = 1024;
constexpr qint64 MB = 1024 * KB;
constexpr qint64 sectorSize = 4 * KB;
constexpr qint64 addressSpace = 4096 * MB;

constexpr qint64 maxTextBytes = 1 * MB;
constexpr qint64 maxFlashImageBytes = 256 * MB;

constexpr qint64 alignDown(qint64 value, qint64 step)
{
    return value - (value % step + step) % step;
}

constexpr qint64 alignUp(qint64 value, qint64 step)
{
    return alignDown(value + step - 1, step);
}

struct Range {
    qint64 offset = 0;
    qint64 size = 0;

    constexpr qint64 end() const { return offset + size; }
    constexpr bool contains(qint64 address) const { return offset <= address && address < end(); }
    constexpr bool overlaps(const Range &other) const { return qMax(offset, other.offset) < qMin(end(), other.end()); }
    bool operator==(const Range &) const = default;
};

} // namespace esparted
