#pragma once

#include "model/table/partition.h"

namespace esparted {

constexpr qint64 tableBytes = 0xC00;
constexpr qint64 tableEntryBytes = 32;

/// The end marker takes one entry, and so does the MD5 record.
constexpr int maxTableEntries(bool withMd5)
{
    return static_cast<int>(tableBytes / tableEntryBytes) - (withMd5 ? 2 : 1);
}

struct BinaryTable {
    /// Their ids count from 1, in the table's order.
    Partitions partitions;
    bool hasMd5 = true;
};

/// Whether the bytes start with an entry's magic.
bool startsLikeBinaryTable(QByteArrayView bytes);

/// Throws Failure::Invalid, naming the damage.
BinaryTable decodeTable(QByteArrayView bytes);

/// 0xC00 bytes. Throws Failure::Invalid for too many entries or an address beyond 32 bits.
QByteArray encodeTable(const Partitions &partitions, bool withMd5);

} // namespace esparted
