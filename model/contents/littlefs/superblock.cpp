#include "model/contents/littlefs/superblock.h"

#include "model/contents/fat/master_boot_record.h"

#include <QSet>
#include <QtEndian>

#include <bit>

namespace esparted::littlefs {
namespace {

// A block that holds a superblock starts: revision, name tag, name, struct tag, superblock.
constexpr qint64 headNameOffset = 2 * wordSize;
constexpr qint64 headSuperblockOffset = headNameOffset + superblockName.size() + wordSize;
constexpr qint64 headSize = headSuperblockOffset + Superblock::size;

QByteArray headAt(ByteSource &source, qint64 offset)
{
    return offset + headSize <= source.size() ? source.read(offset, headSize) : erased(headSize);
}

bool startsWith(const QByteArray &head, Tag tag)
{
    return (qbswap(readU32(head, wordSize)) ^ Tag::chainStart) == tag.bits;
}

bool isSigned(const QByteArray &head)
{
    return startsWith(head, Tag::of(Tag::SuperblockName, 0, superblockName.size())) &&
           slice(head, headNameOffset, superblockName.size()) == superblockName;
}

/// When wear moves the root, older versions of littlefs leave nothing behind but a tail, not even their name.
bool leadsToRoot(const QByteArray &head)
{
    return isSigned(head) || startsWith(head, Tag::of(Tag::HardTail, Tag::noId, sizeof(BlockPair)));
}

Superblock claimedBy(const QByteArray &head)
{
    return Superblock::fromBytes(slice(head, headSuperblockOffset, Superblock::size));
}

/// FAT and NVS do not erase a partition before they use it, so one old superblock may survive beside them.
bool startsFatOrNvs(const QByteArray &head)
{
    constexpr qint64 fatSectorSizeOffset = 11;
    constexpr quint16 minFatSectorSize = 512;
    const quint16 fatSectorSize = readU16(head, fatSectorSizeOffset);
    const bool jumps = head.startsWith('\xeb') || head.startsWith('\xe9');
    if (jumps && std::has_single_bit(fatSectorSize) && fatSectorSize >= minFatSectorSize && fatSectorSize <= sectorSize)
        return true;

    constexpr Range nvsHeader{4, 24};
    constexpr quint32 nvsSeed = 0xffffffff;
    return readU32(head, nvsHeader.end()) == crc32Of(slice(head, nvsHeader.offset, nvsHeader.size), nvsSeed);
}

/// Wear moves the root out of blocks 0 and 1, and only the last copy of the superblock is kept up to date.
std::optional<Metadata> followChain(ByteSource &source, qint64 blockSize)
{
    const auto isOnChain = [&](quint32 block) { return leadsToRoot(headAt(source, block * blockSize)); };
    std::optional<Metadata> root;
    QSet<quint32> seen;
    try {
        for (BlockPair next = firstPair;;) {
            const Metadata metadata = readMetadata(source, blockSize, next);
            if (seen.contains(metadata.pair[0]) || (!metadata.hasSuperblock() && !metadata.entries.isEmpty()))
                break;
            seen.insert(metadata.pair[0]);
            if (metadata.hasSuperblock() && superblockOf(metadata).blockSize == blockSize)
                root = metadata;
            next = metadata.tail;
            if (!metadata.continuesInTail || (!isOnChain(next[0]) && !isOnChain(next[1])))
                break;
        }
    } catch (const Failure &failure) {
        if (failure.kind() != Failure::Invalid)
            throw;
    }
    return root;
}

/// A torn block may claim anything, so the block size is the one with which the checksums hold.
std::optional<Metadata> findRoot(ByteSource &source)
{
    std::optional<Metadata> root = followChain(source, sectorSize);
    for (qint64 blockSize = minBlockSize; !root && blockSize <= maxBlockSize; blockSize *= 2) {
        if (blockSize != sectorSize)
            root = followChain(source, blockSize);
    }
    return root;
}

} // namespace

std::optional<qint64> findSpan(ByteSource &source)
{
    const QByteArray first = headAt(source, 0);
    const QByteArray second = headAt(source, sectorSize);
    const bool isFirstIntact = leadsToRoot(first);
    if (!isFirstIntact && !leadsToRoot(second))
        return std::nullopt;

    const std::optional<Metadata> root = findRoot(source);
    const QByteArray &intact = isFirstIntact ? first : second;
    const Superblock superblock = root ? superblockOf(*root) : claimedBy(intact);
    const QByteArray &other = isFirstIntact ? second : first;
    if (superblock.blockSize == sectorSize && !leadsToRoot(other) &&
        (startsFatOrNvs(other) || fat::readMasterBootRecord(source, isFirstIntact ? sectorSize : 0)))
        return std::nullopt;

    // Such heads in sectors 1 and 2 belong to a file system that starts a sector later, unless the root moved there.
    constexpr quint32 thirdBlock = 2;
    const bool isRootThere = root && (root->pair[0] == thirdBlock || root->pair[1] == thirdBlock);
    if (!isFirstIntact && !isRootThere && leadsToRoot(headAt(source, thirdBlock * sectorSize)))
        return std::nullopt;
    return root || (isSigned(intact) && superblock.hasUsableGeometry()) ? superblock.span() : source.size();
}

Superblock readSuperblock(ByteSource &source)
{
    const std::optional<Metadata> root = findRoot(source);
    if (!root)
        throw damageAt(0);
    return superblockOf(*root);
}

Superblock superblockOf(const Metadata &metadata)
{
    const Entry entry = metadata.entries.value(0);
    if (!metadata.hasSuperblock() || entry.name != superblockName.toByteArray() ||
        entry.structType != Tag::InlineStruct || entry.structure.size() < Superblock::size)
        throw damageAt(metadata.pair[0]);
    const Superblock superblock = Superblock::fromBytes(entry.structure);
    if (!superblock.hasUsableGeometry())
        throw damageAt(metadata.pair[0]);
    return superblock;
}

} // namespace esparted::littlefs
