#include "model/contents/littlefs/reader.h"

#include "model/contents/contents.h"
#include "model/contents/littlefs/superblock.h"
#include "model/support/tr.h"

#include <algorithm>
#include <map>
#include <set>

namespace esparted::littlefs {
namespace {

constexpr quint32 knownMajorVersion = 2;
constexpr quint32 lastKnownMinorVersion = 1;

/// Every path repeats its folders' names, so a small image could otherwise list as gigabytes.
constexpr qint64 pathBytesPerStoredByte = 16;

class TreeReader {
public:
    enum Scope { MetadataOnly, WithData };

    TreeReader(ByteSource &source, Scope scope)
        : m_source(source), m_scope(scope), m_pathBudget(source.size() * pathBytesPerStoredByte)
    {
    }

    Volume read()
    {
        const Metadata &root = mount();
        m_blockLimit = qMin<qint64>(m_superblock.blockCount, m_source.size() / m_superblock.blockSize);
        Node folder{.isFolder = true, .attributes = root.entries.first().attributes};
        readFolder(folder, root.pair, 0, {});
        return {m_superblock, std::move(folder), m_damaged};
    }

    qint64 usedBytes() const { return m_usedBlocks * m_superblock.blockSize; }

private:
    const Metadata &fetch(BlockPair pair)
    {
        auto found = m_pairs.find(sorted(pair));
        if (found == m_pairs.end())
            found = m_pairs.emplace(sorted(pair), readMetadata(m_source, m_superblock.blockSize, pair)).first;
        return found->second;
    }

    /// Walks the list of all pairs for the move state and the root, which is the last pair with a superblock.
    const Metadata &mount()
    {
        const Metadata *root = nullptr;
        m_superblock = readSuperblock(m_source);
        std::set<quint32> seen;
        for (BlockPair next = firstPair; next[0] != noBlock && next[1] != noBlock;) {
            const Metadata &metadata = fetch(next);
            if (!seen.insert(metadata.pair[0]).second)
                throw damageAt(metadata.pair[0]);
            if (metadata.hasSuperblock()) {
                m_usedBlocks = (std::ssize(seen) - 1) * std::ssize(next);
                root = &metadata;
                adoptSuperblock(metadata);
            }
            m_move.tag.bits ^= metadata.move.tag.bits;
            m_move.pair[0] ^= metadata.move.pair[0];
            m_move.pair[1] ^= metadata.move.pair[1];
            next = metadata.tail;
        }
        if (root == nullptr)
            throw damageAt(0);
        return *root;
    }

    void adoptSuperblock(const Metadata &metadata)
    {
        const Superblock superblock = superblockOf(metadata);
        if (superblock.blockSize != m_superblock.blockSize)
            throw damageAt(metadata.pair[0]);
        if (superblock.majorVersion() != knownMajorVersion || superblock.minorVersion() > lastKnownMinorVersion) {
            throw Failure(Failure::Invalid, Tr::tr("LittleFS disk version %1.%2 is not supported.")
                                                .arg(superblock.majorVersion())
                                                .arg(superblock.minorVersion()));
        }
        m_superblock = superblock;
    }

    /// A block has one owner, which rules out both loops and data that counts twice.
    void claim(quint32 block)
    {
        if (block >= m_blockLimit || !m_claimed.insert(block).second)
            throw damageAt(block);
    }

    void addUsedBlocks(qint64 count, quint32 owner)
    {
        m_usedBlocks += count;
        if (m_usedBlocks > m_blockLimit)
            throw damageAt(owner);
    }

    bool isMovedAway(const Metadata &metadata, qsizetype id) const
    {
        return m_move.tag.family() != 0 && m_move.tag.id() == id &&
               std::ranges::find_first_of(metadata.pair, m_move.pair) != metadata.pair.end();
    }

    void readFolder(Node &folder, const BlockPair start, int depth, const QByteArray &prefix)
    {
        for (BlockPair pair = start;;) {
            const Metadata &metadata = fetch(pair);
            // Not the idle block: littlefs 2.2 can hand that out twice, and every file is still whole.
            claim(metadata.pair[0]);
            addUsedBlocks(std::ssize(pair), pair[0]);
            folder.pairs.push_back(metadata.pair);
            for (qsizetype id = metadata.hasSuperblock() ? 1 : 0; id < metadata.entries.size(); ++id) {
                if (isMovedAway(metadata, id))
                    continue;
                if (std::optional<Node> node = readNode(metadata.entries[id], metadata.pair[0], depth, prefix))
                    folder.children.push_back(std::move(*node));
            }
            if (!metadata.continuesInTail)
                break;
            pair = metadata.tail;
        }
        std::sort(folder.children.begin(), folder.children.end(), namePrecedes);
        const auto haveSameName = [](const Node &first, const Node &second) { return first.name == second.name; };
        if (std::adjacent_find(folder.children.begin(), folder.children.end(), haveSameName) != folder.children.end())
            throw damageAt(start[0]);
    }

    std::optional<Node> readNode(const Entry &entry, quint32 owner, int depth, const QByteArray &prefix)
    {
        Node node{.name = entry.name, .isFolder = entry.nameType == Tag::FolderName, .attributes = entry.attributes};
        const QByteArray path = prefix + entry.name;
        m_pathBudget -= path.size() + 1;
        if (++m_items > maxStoredItems || m_pathBudget < 0 || (node.isFolder && depth >= maxFolderDepth))
            throw Failure(Failure::Invalid, Tr::tr("The file system holds too many files or nests them too deeply."));
        if (entry.name.contains('/') || (!node.isFolder && entry.nameType != Tag::FileName))
            throw damageAt(owner);

        if (node.isFolder && entry.structType == Tag::FolderStruct) {
            readFolder(node, pairFrom(entry.structure), depth + 1, path + '/');
        } else if (!node.isFolder && entry.structType == Tag::InlineStruct) {
            node.isInline = true;
            node.data = entry.structure;
        } else if (!node.isFolder && entry.structType == Tag::SkipListStruct) {
            const qint64 size = readU32(entry.structure, wordSize);
            node.isInline = size == 0;
            addUsedBlocks(skipListBlocks(size, m_superblock.blockSize), owner);
            if (m_scope == WithData && !readSkipList(node, readU32(entry.structure, 0), size)) {
                m_damaged << QString::fromUtf8(path);
                return std::nullopt;
            }
        } else {
            throw damageAt(owner);
        }
        return node;
    }

    /// False if the file's own pointers show damage. File data has no checksum, so they are the only sign of it.
    bool readSkipList(Node &file, quint32 last, qint64 size)
    {
        const qint64 blockSize = m_superblock.blockSize;
        std::vector<quint32> blocks(skipListBlocks(size, blockSize));
        for (qint64 index = std::ssize(blocks) - 1; index >= 0; --index) {
            if (last >= m_blockLimit)
                return false;
            blocks[index] = last;
            last = readU32(m_source.read(last * blockSize, wordSize), 0);
        }

        file.data.reserve(size);
        for (qint64 index = 0; index < std::ssize(blocks); ++index) {
            const QByteArray block = m_source.read(blocks[index] * blockSize, blockSize);
            const int pointers = skipPointerCount(index);
            for (int level = 0; level < pointers; ++level) {
                if (readU32(block, level * wordSize) != blocks[index - (qint64{1} << level)])
                    return false;
            }
            file.data += block.mid(pointers * wordSize, size - file.data.size());
        }
        for (const quint32 block : blocks)
            claim(block);
        file.blocks = std::move(blocks);
        return true;
    }

    ByteSource &m_source;
    Scope m_scope;
    qint64 m_pathBudget;
    Superblock m_superblock;
    MoveState m_move;
    std::map<BlockPair, Metadata> m_pairs;
    std::set<quint32> m_claimed;
    qint64 m_blockLimit = 0;
    qint64 m_usedBlocks = 0;
    int m_items = 0;
    QStringList m_damaged;
};

} // namespace

Volume readVolume(const QByteArray &partition)
{
    MemorySource source(partition);
    return TreeReader(source, TreeReader::WithData).read();
}

qint64 readUsedBytes(ByteSource &source)
{
    TreeReader reader(source, TreeReader::MetadataOnly);
    reader.read();
    return reader.usedBytes();
}

} // namespace esparted::littlefs
