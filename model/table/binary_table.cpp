#include "model/table/binary_table.h"

#include "model/support/bytes.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QStringDecoder>

namespace esparted {
namespace {

constexpr quint16 entryMagic = 0x50AA;
constexpr quint16 md5Magic = 0xEBEB;
constexpr quint32 endMarker = 0xFFFFFFFF;
constexpr qint64 md5At = 16;

enum EntryField { TypeAt = 2, SubtypeAt = 3, OffsetAt = 4, SizeAt = 8, NameAt = 12, FlagsAt = 28 };

Partition decodeEntry(QByteArrayView entry, int id)
{
    // Older ESP-IDF made a CSV's byte-order mark part of the first name, and QString::fromUtf8() would hide that.
    QStringDecoder utf8(QStringConverter::Utf8,
                        QStringConverter::Flag::ConvertInitialBom | QStringConverter::Flag::Stateless);
    return {.name = utf8.decode(untilZero(slice(entry, NameAt, nameFieldBytes))),
            .type = readU8(entry, TypeAt),
            .subtype = readU8(entry, SubtypeAt),
            .offset = readU32(entry, OffsetAt),
            .size = readU32(entry, SizeAt),
            .flags = readU32(entry, FlagsAt),
            .id = id};
}

QByteArray encodeEntry(const Partition &partition)
{
    const Range storable{0, addressSpace};
    if (!storable.contains(partition.offset) || !storable.contains(partition.size)) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The offset or size of '%1' does not fit in 32 bits.").arg(plainText(partition.name)));
    }
    QByteArray entry(tableEntryBytes, '\0');
    putU16(entry, 0, entryMagic);
    putU8(entry, TypeAt, partition.type);
    putU8(entry, SubtypeAt, partition.subtype);
    putU32(entry, OffsetAt, static_cast<quint32>(partition.offset));
    putU32(entry, SizeAt, static_cast<quint32>(partition.size));
    putBytes(entry, NameAt, partition.storedName());
    putU32(entry, FlagsAt, partition.flags);
    return entry;
}

Failure damagedTable(const QString &cause)
{
    return {Failure::Invalid, cause, Tr::tr("The table is damaged; make it again from its CSV or a backup.")};
}

} // namespace

bool startsLikeBinaryTable(QByteArrayView bytes)
{
    return bytes.size() >= 2 && readU16(bytes, 0) == entryMagic;
}

BinaryTable decodeTable(QByteArrayView bytes)
{
    BinaryTable table{.hasMd5 = false};
    for (qint64 at = 0; at + tableEntryBytes <= qMin<qint64>(bytes.size(), tableBytes); at += tableEntryBytes) {
        const QByteArrayView entry = slice(bytes, at, tableEntryBytes);
        if (readU32(entry, 0) == endMarker)
            return table;
        if (readU16(entry, 0) == md5Magic && !table.hasMd5) {
            if (entry.sliced(md5At).toByteArray() != md5Of(bytes.first(at)))
                throw damagedTable(Tr::tr("The partition table's MD5 checksum does not match its entries."));
            table.hasMd5 = true;
        } else if (readU16(entry, 0) == entryMagic && !table.hasMd5) {
            table.partitions.append(decodeEntry(entry, static_cast<int>(table.partitions.size()) + 1));
        } else {
            throw damagedTable(Tr::tr("The partition table holds no valid entry at byte %1.").arg(hexText(at)));
        }
    }
    throw damagedTable(Tr::tr("The partition table has no end marker."));
}

QByteArray encodeTable(const Partitions &partitions, bool withMd5)
{
    if (partitions.size() > maxTableEntries(withMd5)) {
        throw Failure(
            Failure::Invalid,
            Tr::tr("The table has %1 entries, but only %2 fit.").arg(partitions.size()).arg(maxTableEntries(withMd5)));
    }
    QByteArray bytes;
    for (const Partition &partition : partitions)
        bytes += encodeEntry(partition);
    if (withMd5) {
        QByteArray record = erased(md5At) + md5Of(bytes);
        putU16(record, 0, md5Magic);
        bytes += record;
    }
    return bytes + erased(tableBytes - bytes.size());
}

} // namespace esparted
