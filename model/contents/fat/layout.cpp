#include "model/contents/fat/layout.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <bit>

namespace esparted::fat {
namespace {

constexpr qint64 makerOffset = 3;
constexpr qint64 sectorBytesOffset = 11;
constexpr qint64 sectorsPerClusterOffset = 13;
constexpr qint64 reservedSectorsOffset = 14;
constexpr qint64 tableCountOffset = 16;
constexpr qint64 rootRecordsOffset = 17;
constexpr qint64 shortSectorCountOffset = 19;
constexpr qint64 mediaOffset = 21;
constexpr qint64 sectorsPerTableOffset = 22;
constexpr qint64 longSectorCountOffset = 32;
constexpr qint64 typeLabelOffset = 54;
constexpr qint64 exFatSectorCountOffset = 72;
constexpr qint64 exFatSectorShiftOffset = 108;

constexpr qint64 minSectorBytes = 512;
constexpr quint8 lowestMedia = 0xf0;

bool startsWithJump(QByteArrayView boot)
{
    return QByteArrayView("\xeb\xe9\xe8").contains(static_cast<char>(readU8(boot, 0)));
}

bool hasText(QByteArrayView boot, qint64 offset, QByteArrayView text)
{
    return slice(boot, offset, text.size()) == text;
}

bool isExFat(QByteArrayView boot)
{
    return startsWithJump(boot) && hasText(boot, makerOffset, "EXFAT   ");
}

std::optional<Geometry> statedGeometry(QByteArrayView boot)
{
    const quint16 shortCount = readU16(boot, shortSectorCountOffset);
    const Geometry geometry{
        readU16(boot, sectorBytesOffset),     readU8(boot, sectorsPerClusterOffset),
        readU16(boot, reservedSectorsOffset), readU8(boot, tableCountOffset),
        readU16(boot, rootRecordsOffset),     shortCount != 0 ? shortCount : readU32(boot, longSectorCountOffset),
        readU16(boot, sectorsPerTableOffset), readU8(boot, mediaOffset)};
    const bool isPlausible = startsWithJump(boot) && std::has_single_bit<quint64>(geometry.sectorBytes) &&
                             geometry.sectorBytes >= minSectorBytes && geometry.sectorBytes <= sectorSize &&
                             std::has_single_bit<quint64>(geometry.sectorsPerCluster) && geometry.reservedSectors > 0 &&
                             (geometry.tableCount == 1 || geometry.tableCount == 2) && geometry.sectorCount > 0 &&
                             geometry.media >= lowestMedia;
    return isPlausible ? std::optional(geometry) : std::nullopt;
}

bool tableIsLargeEnough(const Geometry &geometry)
{
    return geometry.tableBytes() <= geometry.sectorsPerTable * geometry.sectorBytes;
}

} // namespace

Geometry Geometry::resized(qint64 bytes) const
{
    Geometry result = *this;
    result.sectorCount = bytes / sectorBytes;
    result.sectorsPerTable = 1;
    while (!tableIsLargeEnough(result) || result.clusterCount() == disputedClusterCount)
        ++result.sectorsPerTable;
    return result;
}

std::optional<qint64> statedSize(QByteArrayView boot)
{
    if (isExFat(boot))
        return qMax(sectorSize, readU32(boot, exFatSectorCountOffset) * statedSectorBytes(boot));
    const std::optional<Geometry> geometry = statedGeometry(boot);
    return geometry ? std::optional(geometry->size()) : std::nullopt;
}

qint64 statedSectorBytes(QByteArrayView boot)
{
    return isExFat(boot)
               ? qint64{1} << qMin<int>(readU8(boot, exFatSectorShiftOffset), std::countr_zero<quint64>(sectorSize))
               : readU16(boot, sectorBytesOffset);
}

bool isLabelledAsFat(QByteArrayView boot)
{
    return hasText(boot, typeLabelOffset, "FAT     ") || hasText(boot, typeLabelOffset, "FAT12   ") ||
           hasText(boot, typeLabelOffset, "FAT16   ");
}

Geometry parseGeometry(QByteArrayView boot)
{
    const std::optional<Geometry> geometry = statedGeometry(boot);
    const bool isFat32 = geometry && geometry->sectorsPerTable == 0 && geometry->rootRecords == 0;
    if (isFat32 || isExFat(boot)) {
        throw Failure(Failure::Invalid,
                      Tr::tr("%1 is not supported; only FAT12 and FAT16 are.").arg(isFat32 ? "FAT32" : "exFAT"),
                      Tr::tr("Keep the size of this partition as it is."));
    }
    // FatFs takes one cluster more than the specification.
    if (!geometry || geometry->rootRecords == 0 || geometry->clusterCount() < 1 ||
        geometry->clusterCount() > maxClusterCount + 1 || !tableIsLargeEnough(*geometry))
        throw Failure(Failure::Invalid, Tr::tr("The boot sector of the FAT file system is damaged or missing."));
    return *geometry;
}

QByteArray newBootSector(const Geometry &geometry)
{
    constexpr qint64 trackSizeOffset = 24;
    constexpr qint64 driveOffset = 36;
    constexpr qint64 signatureOffset = 510;

    QByteArray boot(geometry.sectorBytes, '\0');
    putBytes(boot, 0, "\xeb\xfe\x90MSDOS5.0");
    putU16(boot, sectorBytesOffset, static_cast<quint16>(geometry.sectorBytes));
    putU8(boot, sectorsPerClusterOffset, static_cast<quint8>(geometry.sectorsPerCluster));
    putU16(boot, reservedSectorsOffset, static_cast<quint16>(geometry.reservedSectors));
    putU8(boot, tableCountOffset, static_cast<quint8>(geometry.tableCount));
    putU16(boot, rootRecordsOffset, static_cast<quint16>(geometry.rootRecords));
    putU8(boot, mediaOffset, geometry.media);
    // 63 sectors on a track and 255 heads; then a fixed disk, the mark of an ID, a constant ID, no label and the type.
    putBytes(boot, trackSizeOffset, QByteArray::fromHex("3f00ff00"));
    putBytes(boot, driveOffset, QByteArray::fromHex("80002900002100") + "NO NAME    FAT12   ");
    putBytes(boot, signatureOffset, "\x55\xaa");
    putGeometry(boot, geometry);
    return boot;
}

void putGeometry(QByteArray &boot, const Geometry &geometry)
{
    const bool isShort = geometry.sectorCount <= std::numeric_limits<quint16>::max();
    putU16(boot, shortSectorCountOffset, isShort ? static_cast<quint16>(geometry.sectorCount) : 0);
    putU32(boot, longSectorCountOffset, isShort ? 0 : static_cast<quint32>(geometry.sectorCount));
    putU16(boot, sectorsPerTableOffset, static_cast<quint16>(geometry.sectorsPerTable));
    if (hasText(boot, typeLabelOffset, "FAT1"))
        putBytes(boot, typeLabelOffset, "FAT" + QByteArray::number(geometry.linkBits()));
}

qint64 readLink(QByteArrayView table, int bits, qint64 cluster)
{
    const qint64 bit = cluster * bits;
    return readU16(table, bit / CHAR_BIT) >> (bit % CHAR_BIT) & ((1 << bits) - 1);
}

void putLink(QByteArray &table, int bits, qint64 cluster, quint16 value)
{
    const qint64 bit = cluster * bits;
    const int mask = ((1 << bits) - 1) << (bit % CHAR_BIT);
    const int kept = readU16(table, bit / CHAR_BIT) & ~mask;
    putU16(table, bit / CHAR_BIT, static_cast<quint16>(kept | (value << (bit % CHAR_BIT) & mask)));
}

} // namespace esparted::fat
