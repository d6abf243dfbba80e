#pragma once

#include "device/board/rescue/evidence.h"

namespace esparted {

struct TableFit {
    QList<RescuedRow> rows;
    /// What lies in the table's free space.
    QList<FoundContents> outside;
};

/// Nothing unless the table is valid, and has a row in the right place for everything that lies in its rows.
std::optional<TableFit> fitTable(const Evidence &evidence, const Partitions &partitions);

/// As fitTable(), but a preset proves nothing by itself: all must lie in its rows, at their exact sizes, and bytes of
/// no known format only where firmware would not format them.
std::optional<TableFit> fitPreset(const Evidence &evidence, const Partitions &partitions);

} // namespace esparted
