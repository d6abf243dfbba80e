#include "model/contents/fat/master_boot_record.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted::fat {
namespace {

constexpr Range partitionRows{446, 64};
constexpr qint64 rowSize = 16;
constexpr quint16 bootSignature = 0xaa55;

// Within a row.
constexpr qint64 rowTypeOffset = 4;
constexpr qint64 lastPlaceOffset = 5;
constexpr qint64 firstSectorOffset = 8;
constexpr qint64 rowSectorCountOffset = 12;

/// The offsets of the rows in use.
QList<qint64> usedRows(QByteArrayView rows)
{
    QList<qint64> offsets;
    for (qint64 offset = 0; offset < rows.size(); offset += rowSize) {
        if (readU8(rows, offset + rowTypeOffset) != 0 && readU32(rows, offset + firstSectorOffset) != 0)
            offsets << offset;
    }
    return offsets;
}

} // namespace

std::optional<MasterBootRecord> readMasterBootRecord(ByteSource &source, qint64 offset)
{
    if (offset + masterBootRecordSize > source.size() ||
        readU16(source.read(offset + partitionRows.end(), sizeof(bootSignature)), 0) != bootSignature)
        return std::nullopt;
    const QByteArray rows = source.read(offset + partitionRows.offset, partitionRows.size);
    const QList<qint64> used = usedRows(rows);
    if (used.isEmpty())
        return std::nullopt;
    return MasterBootRecord{readU32(rows, used.first() + firstSectorOffset)};
}

void requireSinglePartition(QByteArrayView record)
{
    if (usedRows(slice(record, partitionRows.offset, partitionRows.size)).size() > 1) {
        throw Failure(Failure::Invalid, Tr::tr("A master boot record with several partitions is not supported."),
                      Tr::tr("Keep the size of this partition as it is."));
    }
}

void putPartitionSize(QByteArray &record, const Geometry &geometry)
{
    constexpr qint64 sectorsPerTrack = 63;
    constexpr qint64 heads = 255;
    constexpr quint8 fat12Type = 1;
    constexpr quint8 smallFat16Type = 4;
    constexpr quint8 fat16Type = 6;

    const qint64 row = partitionRows.offset + usedRows(slice(record, partitionRows.offset, partitionRows.size)).first();
    const bool isSmall = geometry.sectorCount <= std::numeric_limits<quint16>::max();
    putU8(record, row + rowTypeOffset, geometry.linkBits() == 12 ? fat12Type : isSmall ? smallFat16Type : fat16Type);
    putU32(record, row + rowSectorCountOffset, static_cast<quint32>(geometry.sectorCount));

    // Head, sector and cylinder. Flash is too small for the cylinder to need its two high bits.
    const qint64 last = readU32(record, row + firstSectorOffset) + geometry.sectorCount - 1;
    putU8(record, row + lastPlaceOffset, static_cast<quint8>(last / sectorsPerTrack % heads));
    putU8(record, row + lastPlaceOffset + 1, static_cast<quint8>(last % sectorsPerTrack + 1));
    putU8(record, row + lastPlaceOffset + 2, static_cast<quint8>(last / sectorsPerTrack / heads));
}

} // namespace esparted::fat
