#pragma once

#include "model/contents/fat/layout.h"

#include <QDateTime>
#include <QList>

namespace esparted::fat {

/// One name in a folder. Its records are kept as they are, and with them short names, case, attributes and times.
struct Entry {
    QByteArray longName; ///< The records that come before `record`; may be empty.
    QByteArray record;

    /// `shortName` is 11 bytes, padded with spaces. A long name is added where it cannot spell `name`.
    static Entry named(const QString &name, const QByteArray &shortName, bool isFolder, const QDateTime &created);

    bool isLabel() const;
    bool isFolder() const;
    QString name() const;
    QByteArray shortName() const;
    /// Read-only, hidden or system.
    bool hasOwnAttributes() const;
    /// FAT keeps no time zone; this takes it for UTC, which is what a board's clock has by default.
    QDateTime modified() const;
    qint64 fileSize() const;
    qint64 cluster() const;
    Entry withCluster(qint64 cluster) const;
    /// As after writing it. A time that FAT cannot hold becomes the start of 1980.
    Entry written(qint64 fileSize, const QDateTime &modified) const;

    /// The records "." and "..", which start this folder.
    QByteArray dotRecords(qint64 parentCluster) const;

    bool operator==(const Entry &) const = default;
};

constexpr qint64 baseLength = 8;
constexpr qint64 shortNameLength = 11;
constexpr qint64 dotRecordsSize = 2 * recordSize;

/// Whether these records hold the mark that ends a folder.
bool endsFolder(QByteArrayView records);
/// Whether a power cut left records erased before that mark.
bool hasErasedRecord(QByteArrayView records);
/// Leaves out deleted and erased records, "." and "..", and long names that do not belong to the record after them.
QList<Entry> parseFolder(QByteArrayView records);

} // namespace esparted::fat
