#pragma once

#include "model/contents/fat/placement.h"
#include "model/contents/fat/records.h"

namespace esparted::fat {

constexpr qsizetype inRoot = -1;

/// A file, a folder or the volume label.
struct Node {
    qsizetype parent = inRoot; ///< An index into Volume::nodes.
    Entry entry;               ///< Without a cluster.
    QString path;
    QByteArray data;

    /// Where it was found. That is no part of what it is, so it is not compared.
    std::vector<qint64> clusters;

    bool operator==(const Node &other) const
    {
        return parent == other.parent && entry == other.entry && path == other.path && data == other.data;
    }
};

struct Volume {
    Container container;
    Geometry geometry;
    QByteArray reservedSectors; ///< They start with the boot sector, which has the volume's ID.
    QList<Node> nodes;          ///< A folder comes before what it holds.
    QStringList damaged;        ///< What is left out, and folders that may lack entries.

    bool operator==(const Volume &) const = default;
};

/// Reads the first table, as FatFs does, and the second where a power cut left the first erased. Throws
/// Failure::Invalid.
Volume readVolume(const QByteArray &partition);
qint64 readUsedBytes(ByteSource &partition);

} // namespace esparted::fat
