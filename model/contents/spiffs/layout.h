#pragma once

#include "model/support/units.h"

#include <QByteArray>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace esparted::spiffs {

/// ESP-IDF has the first. `mkspiffs -b 8192` makes the second.
constexpr std::array<qint64, 2> blockSizes{4 * KB, 8 * KB};
constexpr std::array<qint64, 3> pageSizes{256, 512, 1024};
/// Page numbers, object IDs, spans and the magic are all 16 bits.
constexpr qint64 fieldSize = 2;
constexpr qint64 maxPages = 0xffff;
/// SPIFFS keeps these free for garbage collection.
constexpr qint64 reservedBlocks = 2;
/// With fewer free blocks, the reserved ones included, SPIFFS collects garbage before every write.
constexpr qint64 spareBlocks = 4;

constexpr quint16 deletedId = 0;
constexpr quint16 freeId = 0xffff;
constexpr quint16 indexIdBit = 0x8000;

// Every page starts with its object's ID, its span (its number within the object) and its flags.
constexpr qint64 spanOffset = 2;
constexpr qint64 flagsOffset = 4;
constexpr qint64 dataOffset = 5;
// An index page lists data pages. The first one, the header, has size, type, name and metadata before its list.
constexpr qint64 indexListOffset = 8;
constexpr qint64 sizeOffset = 8;
constexpr qint64 typeOffset = 12;
constexpr qint64 nameOffset = 13;

/// The size of an empty file. It stays erased because the first write programs the real size over it.
constexpr quint32 unsetSize = 0xffffffff;

/// A flag is raised by clearing its bit.
enum PageFlag : quint8 { Used = 0x01, Final = 0x02, Index = 0x04, BeingRemoved = 0x40, Deleted = 0x80 };
constexpr quint8 dataPageFlags = 0xff ^ (Used | Final);
constexpr quint8 indexPageFlags = 0xff ^ (Used | Final | Index);

/// A block's first page is its lookup page: the ID of each other page, then padding, the magic and an erase count.
struct Geometry {
    qint64 pageSize = 0;
    qint64 blockCount = 0;
    bool magicHasLength = true;
    qint64 blockSize = blockSizes.front();

    qint64 pagesPerBlock() const { return blockSize / pageSize; }
    qint64 slotsPerBlock() const { return pagesPerBlock() - 1; }
    qint64 pageCount() const { return blockCount * pagesPerBlock(); }
    qint64 maxBlockCount() const { return maxPages / pagesPerBlock(); }
    qint64 dataPerPage() const { return pageSize - dataOffset; }
    qint64 dataPagesFor(qint64 size) const { return alignUp(size, dataPerPage()) / dataPerPage(); }
    qint64 listLength(qint64 listOffset) const { return (pageSize - listOffset) / fieldSize; }
    qint64 magicOffset() const { return pageSize - 2 * fieldSize; }
    qint64 eraseCountOffset() const { return pageSize - fieldSize; }
    qint64 span() const { return blockCount * blockSize; }

    qint64 lookupAddress(qint64 page) const
    {
        return page / pagesPerBlock() * blockSize + (page % pagesPerBlock() - 1) * fieldSize;
    }

    quint16 baseMagic() const { return static_cast<quint16>(0x0529 ^ pageSize); }
    quint16 magic(qint64 block) const
    {
        return static_cast<quint16>(baseMagic() ^ (magicHasLength ? blockCount - block : 0));
    }

    bool operator==(const Geometry &) const = default;
};

struct File {
    quint8 type = 0;
    /// The name and the metadata as stored, so that rebuilding need not know where one ends and the other starts.
    QByteArray label;
    QByteArray data;

    // Where it was found, if it is in good order there. That is no part of what it is, so it is not compared.
    quint16 id = deletedId;
    std::vector<qint64> pages;

    QByteArray name() const;
    /// The name without its leading slashes.
    QString path() const;
    bool operator==(const File &other) const
    {
        return type == other.type && label == other.label && data == other.data;
    }
};

struct Volume {
    Geometry geometry;
    /// Where a header's list starts, which follows from the firmware's name and metadata lengths. Only files with
    /// data show it. While it is unknown, a label is the whole rest of its page.
    std::optional<qint64> headerListOffset;
    QList<File> files;   ///< Ordered by name.
    QStringList damaged; ///< The paths of files that are left out.

    bool operator==(const Volume &) const = default;
};

/// Empty files do not show where a header's list starts, so a volume that has no others reads back without it.
void forgetLayoutUnlessShown(Volume &volume);

/// The bytes of metadata at the end of each label, if the files show that it holds a time.
std::optional<qint64> timeLengthOf(const Volume &volume);

} // namespace esparted::spiffs
