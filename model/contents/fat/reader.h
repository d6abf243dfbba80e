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

    bool operator==(const Node &) const = default;
};

struct Volume {
    Container container;
    Geometry geometry;
    QByteArray reservedSectors; ///< They start with the boot sector, which has the volume's ID.
    QList<Node> nodes;          ///< A folder comes before what it holds.

    bool operator==(const Volume &) const = default;
};

/// Reads the first table only, as FatFs does. Throws Failure::Invalid.
Volume readVolume(const QByteArray &partition);
qint64 readUsedBytes(ByteSource &partition);

} // namespace esparted::fat
