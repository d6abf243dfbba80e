#pragma once

#include "model/contents/fat/layout.h"

#include <QDateTime>
#include <QList>

namespace esparted::fat {

/// One name in a folder. Its records are kept as they are, and with them short names, case, attributes and times.
struct Entry {
    QByteArray longName; ///< The records that come before `record`; may be empty.
    QByteArray record;

    bool isLabel() const;
    bool isFolder() const;
    QString name() const;
    /// FAT keeps no time zone; this takes it for UTC, which is what a board's clock has by default.
    QDateTime modified() const;
    qint64 fileSize() const;
    qint64 cluster() const;
    Entry withCluster(qint64 cluster) const;

    /// The records "." and "..", which start this folder.
    QByteArray dotRecords(qint64 parentCluster) const;

    bool operator==(const Entry &) const = default;
};

constexpr qint64 dotRecordsSize = 2 * recordSize;

/// Whether these records hold the mark that ends a folder.
bool endsFolder(QByteArrayView records);
/// Leaves out deleted records, "." and "..", and long names that do not belong to the record after them.
QList<Entry> parseFolder(QByteArrayView records);

} // namespace esparted::fat
