#pragma once

#include "model/contents/nvs/layout.h"

namespace esparted::nvs {

/// The pages in use, tightly packed but with `spareEntries` free. Erased pages must follow them.
QByteArray writePages(const Store &store, int spareEntries = 1);

/// The partition that the store was read from, with what has changed since, in few pages. Nothing if that would take
/// the last `sparePages` free pages, or if the firmware was cut off while it changed pages.
std::optional<QByteArray> updatePages(const Store &store, const QByteArray &previous, qint64 sparePages);

} // namespace esparted::nvs
