#pragma once

#include "model/support/failure.h"
#include "model/support/units.h"

#include <QByteArray>
#include <QMap>
#include <QStringList>

#include <array>
#include <vector>

namespace esparted::littlefs {

using BlockPair = std::array<quint32, 2>;
constexpr BlockPair firstPair{0, 1};
constexpr quint32 noBlock = 0xffffffff;
constexpr BlockPair noPair{noBlock, noBlock};

constexpr BlockPair sorted(BlockPair pair)
{
    return {qMin(pair[0], pair[1]), qMax(pair[0], pair[1])};
}

constexpr qint64 wordSize = 4;
constexpr qint64 minBlockSize = 128;
constexpr qint64 maxBlockSize = 64 * KB;
constexpr QByteArrayView superblockName = "littlefs";

/// The word before each record in a metadata log.
struct Tag {
    enum Type : quint32 {
        FileName = 0x001,
        FolderName = 0x002,
        SuperblockName = 0x0ff,
        FolderStruct = 0x200,
        InlineStruct = 0x201,
        SkipListStruct = 0x202,
        Attribute = 0x300,
        Create = 0x401,
        Delete = 0x4ff,
        Checksum = 0x500,
        SoftTail = 0x600,
        HardTail = 0x601,
        ErasedChecksum = 0x5ff,
        MoveState = 0x7ff,
    };
    enum Family : quint32 { Names = 0x000, Structs = 0x200, Attributes = 0x300 };

    static constexpr quint32 noId = 0x3ff;
    static constexpr quint32 maxLength = 0x3fe;
    static constexpr quint32 invalidBit = 0x80000000;
    /// What the first tag of a block is XORed with; every other one is XORed with the tag before it.
    static constexpr quint32 chainStart = 0xffffffff;

    quint32 bits = 0;

    static constexpr Tag of(quint32 type, quint32 id, qint64 length)
    {
        return {type << 20 | id << 10 | static_cast<quint32>(length)};
    }

    constexpr bool isValid() const { return (bits & invalidBit) == 0; }
    constexpr quint32 type() const { return bits >> 20 & 0x7ff; }
    constexpr quint32 family() const { return type() & 0x700; }
    constexpr quint8 chunk() const { return static_cast<quint8>(type()); }
    constexpr quint32 id() const { return bits >> 10 & 0x3ff; }
    constexpr bool isRemoval() const { return (bits & 0x3ff) == 0x3ff; }
    constexpr qint64 length() const { return isRemoval() ? 0 : bits & 0x3ff; }
    constexpr bool endsCommit() const { return (type() & 0x780) == Checksum; }
};

struct Superblock {
    quint32 version = 0;
    quint32 blockSize = 0;
    quint32 blockCount = 0;
    quint32 nameMax = 0;
    quint32 fileMax = 0;
    quint32 attributeMax = 0;

    static constexpr qint64 size = 6 * wordSize;
    static Superblock fromBytes(QByteArrayView bytes);
    QByteArray toBytes() const;

    quint32 majorVersion() const { return version >> 16; }
    quint32 minorVersion() const { return version & 0xffff; }
    bool hasUsableGeometry() const;
    qint64 span() const { return qint64{blockSize} * blockCount; }
    bool operator==(const Superblock &) const = default;
};

using Attributes = QMap<quint8, QByteArray>;

struct Node {
    QByteArray name;
    bool isFolder = false;
    /// The limit for inline files follows from the firmware's cache size, which is not on disk. So a file is
    /// rebuilt as it was found.
    bool isInline = false;
    QByteArray data;
    Attributes attributes;
    std::vector<Node> children; ///< Ordered by namePrecedes().

    // Where it was found. That is no part of what it is, so it is not compared.
    std::vector<quint32> blocks;
    std::vector<BlockPair> pairs;

    bool operator==(const Node &other) const;
};

struct Volume {
    Superblock superblock;
    Node root;
    QStringList damaged; ///< Files that are left out.

    bool operator==(const Volume &) const = default;
};

/// The order that littlefs relies on to end a search early: by bytes, but a name comes after those that extend it.
bool namePrecedes(const Node &first, const Node &second);

/// The pointers at the start of a file's block. Pointer k leads 2^k blocks back.
int skipPointerCount(qint64 index);
qint64 skipListBlocks(qint64 fileSize, qint64 blockSize);

quint32 checksumOf(QByteArrayView bytes);

Failure damageAt(qint64 block);

} // namespace esparted::littlefs
