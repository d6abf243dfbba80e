#pragma once

#include "device/board/flash_scan.h"
#include "device/board/rescue/rescue.h"

namespace esparted {

/// What a table has to account for.
struct Evidence {
    FlashView &reader;
    FlashScan scan;
    /// Their flash size is as far as the bootloader lets a table reach.
    TableSettings settings;

    /// The used sectors that belong to none of `contents`.
    Ranges unrecognised(const QList<FoundContents> &contents) const;
};

/// A sentence for RescuedRow::evidence.
QString describeFind(const FoundContents &found);

} // namespace esparted
