#include "model/contents/littlefs/writer.h"

#include "model/contents/littlefs/log_writer.h"
#include "model/support/bytes.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <span>

namespace esparted::littlefs {
namespace {

constexpr qint64 pairStructSize = 2 * wordSize;
/// The revision, and a tail and a checksum with their tags.
constexpr qint64 logOverhead = wordSize + (wordSize + pairStructSize) + 2 * wordSize;
/// littlefs splits a pair that has more entries, or that is over half full.
constexpr qint64 maxEntriesInPair = 254;

/// The entries of one metadata pair, without the superblock.
using Run = std::span<const Node>;

qint64 recordBytes(qint64 nameSize, qint64 structSize, const Attributes &attributes)
{
    qint64 bytes = wordSize + nameSize + wordSize + structSize;
    for (const QByteArray &value : attributes)
        bytes += wordSize + value.size();
    return bytes;
}

std::vector<Run> splitIntoPairs(const Node &folder, const Volume &volume)
{
    const qint64 blockSize = volume.superblock.blockSize;
    const auto requireRoom = [blockSize](qint64 bytes, const Node &node) {
        if (bytes + logOverhead > blockSize) {
            throw Failure(Failure::Refused, Tr::tr("The attributes of \"%1\" are too large to be rebuilt.")
                                                .arg(plainText(QString::fromUtf8(node.name))));
        }
    };
    const bool isRoot = &folder == &volume.root;
    qint64 filled = isRoot ? recordBytes(superblockName.size(), Superblock::size, folder.attributes) : 0;
    qint64 entries = isRoot ? 1 : 0;
    requireRoom(filled, folder);

    std::vector<Run> runs{Run(folder.children).first(0)};
    for (const Node &child : folder.children) {
        const qint64 structSize = child.isInline ? child.data.size() : pairStructSize;
        const qint64 bytes = recordBytes(child.name.size(), structSize, child.attributes);
        requireRoom(bytes, child);
        if (entries > 0 && (filled + bytes > blockSize / 2 || entries == maxEntriesInPair)) {
            runs.emplace_back(&child, 0);
            filled = 0;
            entries = 0;
        }
        runs.back() = Run(runs.back().data(), runs.back().size() + 1);
        filled += bytes;
        ++entries;
    }
    return runs;
}

qint64 blocksOfNode(const Node &node, const Volume &volume)
{
    if (!node.isFolder)
        return node.isInline ? 0 : skipListBlocks(node.data.size(), volume.superblock.blockSize);
    qint64 blocks = std::ssize(firstPair) * std::ssize(splitIntoPairs(node, volume));
    for (const Node &child : node.children)
        blocks += blocksOfNode(child, volume);
    return blocks;
}

class TreeWriter {
public:
    explicit TreeWriter(const Volume &volume)
        : m_volume(volume), m_blockSize(volume.superblock.blockSize), m_image(erased(volume.superblock.span()))
    {
    }

    QByteArray write()
    {
        writeFolder(m_volume.root);
        return m_image;
    }

private:
    /// Every pair is on one list that starts at the root. Writing from its end means that each tail is known.
    BlockPair writeFolder(const Node &folder)
    {
        QList<QByteArray> structs;
        for (const Node &child : folder.children)
            structs.append(writeContent(child));

        const std::vector<Run> runs = splitIntoPairs(folder, m_volume);
        for (qint64 index = std::ssize(runs) - 1; index >= 0; --index) {
            const bool isFirstPair = index == 0 && &folder == &m_volume.root;
            const quint32 tailType = index + 1 < std::ssize(runs) ? Tag::HardTail : Tag::SoftTail;
            const qsizetype count = std::ssize(runs[index]);
            const QList<QByteArray> ownStructs = structs.last(count);
            structs.resize(structs.size() - count);

            const BlockPair pair = isFirstPair ? firstPair : BlockPair{m_nextBlock, m_nextBlock + 1};
            m_nextBlock += isFirstPair ? 0 : 2;
            // The first pair gets both blocks, as after formatting, so that its name survives the erase of either.
            for (const quint32 half : {0U, 1U}) {
                LogWriter log(half, m_blockSize);
                addEntries(log, isFirstPair, runs[index], ownStructs);
                if (m_listHead != noPair)
                    log.add(tailType, Tag::noId, packU32({m_listHead[0], m_listHead[1]}));
                log.commit();
                if (isFirstPair || half == 0)
                    putBytes(m_image, pair[half] * m_blockSize, log.bytes());
            }
            m_listHead = pair;
        }
        return m_listHead;
    }

    void addEntries(LogWriter &log, bool withSuperblock, Run nodes, const QList<QByteArray> &structs) const
    {
        quint32 id = 0;
        const auto finishEntry = [&](const Node &node) {
            for (auto attribute = node.attributes.begin(); attribute != node.attributes.end(); ++attribute)
                log.add(Tag::Attribute + attribute.key(), id, attribute.value());
            ++id;
        };
        if (withSuperblock) {
            log.add(Tag::SuperblockName, id, superblockName);
            log.add(Tag::InlineStruct, id, m_volume.superblock.toBytes());
            finishEntry(m_volume.root);
        }
        for (qsizetype index = 0; index < structs.size(); ++index) {
            const Node &node = nodes[index];
            const quint32 fileStruct = node.isInline ? Tag::InlineStruct : Tag::SkipListStruct;
            log.add(node.isFolder ? Tag::FolderName : Tag::FileName, id, node.name);
            log.add(node.isFolder ? Tag::FolderStruct : fileStruct, id, structs[index]);
            finishEntry(node);
        }
    }

    /// Returns the struct that leads to what it wrote.
    QByteArray writeContent(const Node &node)
    {
        if (node.isFolder) {
            const BlockPair pair = writeFolder(node);
            return packU32({pair[0], pair[1]});
        }
        if (node.isInline)
            return node.data;

        for (qint64 index = 0, written = 0; written < node.data.size(); ++index, ++m_nextBlock) {
            QByteArray pointers;
            for (int level = 0; level < skipPointerCount(index); ++level)
                pointers += packU32({m_nextBlock - (1U << level)});
            const QByteArray piece = node.data.mid(written, m_blockSize - pointers.size());
            putBytes(m_image, m_nextBlock * m_blockSize, pointers + piece);
            written += piece.size();
        }
        return packU32({m_nextBlock - 1, static_cast<quint32>(node.data.size())});
    }

    const Volume &m_volume;
    qint64 m_blockSize;
    QByteArray m_image;
    quint32 m_nextBlock = firstPair.size();
    BlockPair m_listHead = noPair;
};

} // namespace

qint64 blocksNeeded(const Volume &volume)
{
    return blocksOfNode(volume.root, volume);
}

QByteArray writeVolume(const Volume &volume)
{
    return TreeWriter(volume).write();
}

} // namespace esparted::littlefs
