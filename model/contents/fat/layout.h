#pragma once

#include "model/support/bytes.h"

#include <optional>

namespace esparted::fat {

/// As much of a boot sector as tells the kind and size of its volume.
constexpr qint64 bootProbeSize = 128;
constexpr qint64 recordSize = 32;
constexpr qint64 firstCluster = 2;
/// FatFs takes this many clusters for FAT12 and the specification for FAT16, so it is read but never written.
constexpr qint64 disputedClusterCount = 4085;
constexpr qint64 maxClusterCount = 65524;

/// A FAT12 or FAT16 volume: reserved sectors, the tables, the root folder, the clusters.
struct Geometry {
    qint64 sectorBytes = 0;
    qint64 sectorsPerCluster = 0;
    qint64 reservedSectors = 0;
    qint64 tableCount = 0;
    qint64 rootRecords = 0;
    qint64 sectorCount = 0;
    qint64 sectorsPerTable = 0;
    quint8 media = 0;

    qint64 size() const { return sectorCount * sectorBytes; }
    qint64 clusterBytes() const { return sectorsPerCluster * sectorBytes; }
    qint64 tableOffset(qint64 copy) const { return (reservedSectors + copy * sectorsPerTable) * sectorBytes; }
    qint64 rootOffset() const { return tableOffset(tableCount); }
    qint64 dataOffset() const { return rootOffset() + alignUp(rootRecords * recordSize, sectorBytes); }
    qint64 clusterOffset(qint64 cluster) const { return dataOffset() + (cluster - firstCluster) * clusterBytes(); }
    qint64 clusterCount() const { return (size() - dataOffset()) / clusterBytes(); }
    qint64 clustersFor(qint64 bytes) const { return alignUp(bytes, clusterBytes()) / clusterBytes(); }
    bool holdsCluster(qint64 cluster) const
    {
        return cluster >= firstCluster && cluster < firstCluster + clusterCount();
    }
    int linkBits() const { return clusterCount() <= disputedClusterCount ? 12 : 16; }
    /// The part of a table that is in use.
    qint64 tableBytes() const { return alignUp((firstCluster + clusterCount()) * linkBits(), CHAR_BIT) / CHAR_BIT; }

    /// The same parameters in `bytes`, with tables of the size that this takes.
    Geometry resized(qint64 bytes) const;

    bool operator==(const Geometry &) const = default;
};

/// The size that a boot sector of any kind of FAT states, if it is one.
std::optional<qint64> statedSize(QByteArrayView boot);
/// The size of a sector that such a boot sector states.
qint64 statedSectorBytes(QByteArrayView boot);
/// Whether the start of a boot sector still names its type, whatever its numbers are.
bool isLabelledAsFat(QByteArrayView boot);

/// Throws Failure::Invalid for damage, FAT32 and exFAT.
Geometry parseGeometry(QByteArrayView boot);
/// A whole boot sector, as FatFs formats it.
QByteArray newBootSector(const Geometry &geometry);
void putGeometry(QByteArray &boot, const Geometry &geometry);

/// A table entry: the next cluster, 0 for a free one, or a value beyond the last cluster at the end of a chain.
qint64 readLink(QByteArrayView table, int bits, qint64 cluster);
/// Keeps the low `bits` of `value`.
void putLink(QByteArray &table, int bits, qint64 cluster, quint16 value);

} // namespace esparted::fat
