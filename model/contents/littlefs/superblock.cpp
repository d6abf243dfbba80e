#include "model/contents/littlefs/superblock.h"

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

bool isSigned(const QByteArray &head)
{
    constexpr Tag nameTag = Tag::of(Tag::SuperblockName, 0, superblockName.size());
    return (qbswap(readU32(head, wordSize)) ^ Tag::chainStart) == nameTag.bits &&
           slice(head, headNameOffset, superblockName.size()) == superblockName;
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
std::optional<Metadata> findRoot(ByteSource &source)
{
    try {
        Metadata root = readFirstPair(source);
        const qint64 blockSize = superblockOf(root).blockSize;
        const auto isSignedBlock = [&](quint32 block) { return isSigned(headAt(source, block * blockSize)); };
        QSet<quint32> seen;
        while (root.tail != noPair && (isSignedBlock(root.tail[0]) || isSignedBlock(root.tail[1]))) {
            Metadata next = readMetadata(source, blockSize, root.tail);
            if (!next.hasSuperblock() || seen.contains(next.pair[0]))
                break;
            seen.insert(next.pair[0]);
            root = std::move(next);
        }
        superblockOf(root);
        return root;
    } catch (const Failure &failure) {
        if (failure.kind() != Failure::Invalid)
            throw;
        return std::nullopt;
    }
}

} // namespace

std::optional<qint64> findSpan(ByteSource &source)
{
    const QByteArray first = headAt(source, 0);
    const QByteArray second = headAt(source, sectorSize);
    if (!isSigned(first) && !isSigned(second))
        return std::nullopt;
    const bool isFirstSigned = isSigned(first);
    const Superblock claimed = claimedBy(isFirstSigned ? first : second);
    const QByteArray &other = isFirstSigned ? second : first;
    if (claimed.blockSize == sectorSize && !isSigned(other) && startsFatOrNvs(other))
        return std::nullopt;

    const std::optional<Metadata> root = findRoot(source);
    // Superblocks in sectors 1 and 2 belong to a file system that starts a sector later, unless the root has moved.
    const bool hasRootMoved = root && root->pair[0] > firstPair[1];
    if (!isFirstSigned && !hasRootMoved && isSigned(headAt(source, 2 * sectorSize)))
        return std::nullopt;
    if (root)
        return superblockOf(*root).span();
    return claimed.hasUsableGeometry() ? claimed.span() : source.size();
}

Metadata readFirstPair(ByteSource &source)
{
    const QByteArray head = headAt(source, 0);
    const Superblock claimed = claimedBy(head);
    const auto readWith = [&source](qint64 blockSize) {
        const Metadata metadata = readMetadata(source, blockSize, firstPair);
        if (superblockOf(metadata).blockSize != blockSize)
            throw damageAt(metadata.pair[0]);
        return metadata;
    };
    if (isSigned(head) && claimed.hasUsableGeometry() && claimed.blockSize != sectorSize) {
        try {
            return readWith(claimed.blockSize);
        } catch (const Failure &failure) {
            // No checksum has vouched for the claim, which a torn block may have garbled.
            if (failure.kind() != Failure::Invalid)
                throw;
        }
    }
    return readWith(sectorSize);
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
