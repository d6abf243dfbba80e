#pragma once

#include "model/contents/byte_source.h"
#include "model/contents/nvs/layout.h"

#include <vector>

namespace esparted::nvs {

/// The items that outlive the firmware's repairs at start-up, in the order in which it searches them.
struct Log {
    quint8 version = version1;
    std::vector<Item> items;
    int unreadableEntries = 0; ///< Marked as written, yet discarded by the firmware.
};

/// Throws Failure::Invalid for encrypted entries and for a later version.
Log readLog(QByteArrayView partition);

/// NVS does not record its size: this reaches one page past the last page in use.
std::optional<qint64> findSpan(ByteSource &source);
qint64 readUsedBytes(ByteSource &source);

} // namespace esparted::nvs
