#include "model/contents/littlefs/layout.h"

#include "model/support/bytes.h"
#include "model/support/tr.h"

#include <bit>
#include <cstring>

namespace esparted::littlefs {

Superblock Superblock::fromBytes(QByteArrayView bytes)
{
    const auto word = [bytes](int index) { return readU32(bytes, index * wordSize); };
    return {word(0), word(1), word(2), word(3), word(4), word(5)};
}

QByteArray Superblock::toBytes() const
{
    return packU32({version, blockSize, blockCount, nameMax, fileMax, attributeMax});
}

bool Superblock::hasUsableGeometry() const
{
    return std::has_single_bit(blockSize) && blockSize >= minBlockSize && blockSize <= maxBlockSize &&
           blockCount >= firstPair.size() && span() <= addressSpace;
}

bool Node::operator==(const Node &other) const
{
    return name == other.name && isFolder == other.isFolder && isInline == other.isInline && data == other.data &&
           attributes == other.attributes && children == other.children;
}

bool namePrecedes(const Node &first, const Node &second)
{
    const qsizetype common = qMin(first.name.size(), second.name.size());
    const int order = std::memcmp(first.name.constData(), second.name.constData(), common);
    return order != 0 ? order < 0 : first.name.size() > second.name.size();
}

int skipPointerCount(qint64 index)
{
    return index == 0 ? 0 : std::countr_zero(static_cast<quint64>(index)) + 1;
}

qint64 skipListBlocks(qint64 fileSize, qint64 blockSize)
{
    // Blocks 1 to n hold 2n - popcount(n) pointers in all.
    const auto capacity = [blockSize](qint64 blocks) {
        const qint64 last = blocks - 1;
        return blocks * blockSize - wordSize * (2 * last - std::popcount(static_cast<quint64>(last)));
    };
    qint64 blocks = fileSize / (blockSize - 2 * wordSize) + 1;
    while (blocks > 1 && capacity(blocks - 1) >= fileSize)
        --blocks;
    return fileSize == 0 ? 0 : blocks;
}

quint32 checksumOf(QByteArrayView bytes)
{
    return ~crc32Of(bytes);
}

Failure damageAt(qint64 block)
{
    return {Failure::Invalid, Tr::tr("The LittleFS file system is damaged at block %1.").arg(block)};
}

} // namespace esparted::littlefs
