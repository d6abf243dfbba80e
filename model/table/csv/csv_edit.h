#pragma once

#include "model/table/table.h"

namespace esparted {

/// Sets one cell to what the user typed, in a spelling that ESP-IDF takes. A new type brings a subtype that suits it.
/// Throws Failure::Invalid for text that would not stay one field.
Design withTypedCell(Design design, int rowId, Field field, const QString &typed);

/// The design whose rows are `wanted`, in that order, changing as few cells as will do. Rows are matched by id;
/// those with id 0, or with one that came before, are new.
/// A blank offset stays blank if it still resolves to the wanted one.
Design withPartitions(Design design, const Partitions &wanted);

/// Moves flags from the seventh column, where ESP-IDF ignores them, to the sixth.
Design withSeventhColumnFlags(Design design, int rowId);

/// Writes out automatic offsets, or blanks those that would resolve to the same. Neither moves a partition.
Design withPinnedOffsets(Design design);
Design withUnpinnedOffsets(Design design);

} // namespace esparted
