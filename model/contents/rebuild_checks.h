#pragma once

#include "model/contents/contents.h"

#include <functional>

namespace esparted {

/// Throws Failure::Refused, with the size that would do, unless `size` is whole sectors within the limits.
void requireRebuildSize(const ContentFormat &format, qint64 size, qint64 minimum, qint64 maximum);

/// Throws Failure::Refused if `readsBackEqual` returns false or finds damage.
void requireReadBack(const ContentFormat &format, const std::function<bool()> &readsBackEqual);

} // namespace esparted
