#pragma once

#include "model/editor/document.h"

namespace esparted {

// Each is one undo step, or throws Failure::Invalid and changes nothing.

/// Into the first free space after the current row, or else right after it.
void addPartition(Document &document, const Partition &wanted);
void duplicateRows(Document &document, const QList<int> &rowIds);
/// The other partitions keep their addresses.
void removeRows(Document &document, const QList<int> &rowIds);

/// The rows as CSV lines, with their offsets written out.
QString copiedRows(const Document &document, const QList<int> &rowIds);
/// After the current row. They keep their offsets if that space is free.
void pasteRows(Document &document, const QString &csv);

/// Names the partitions that became smaller, or is empty.
QString shrinkNotice(const Partitions &before, const Partitions &after);

/// What the Add menu offers.
struct PartitionTemplate {
    QString title;
    Partition partition;
};
QList<PartitionTemplate> partitionTemplates(const Table &table);

} // namespace esparted
