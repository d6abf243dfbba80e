#include "model/contents/littlefs/writer.h"

#include "model/contents/littlefs/log_writer.h"
#include "model/contents/littlefs/metadata.h"
#include "model/support/bytes.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>
#include <map>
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

qint64 recordBytes(const Node &node)
{
    return recordBytes(node.name.size(), node.isInline ? node.data.size() : pairStructSize, node.attributes);
}

/// One metadata pair to be written.
struct PairPlan {
    Run nodes;
    std::optional<Metadata> old; ///< What the pair holds now, if it stays where it is.
    BlockPair pair = noPair;
};

/// Each child stays in the pair that has its name, and a new one joins the child before it.
std::vector<PairPlan> groupAsBefore(const Node &folder, bool isRoot, const std::vector<Metadata> &before)
{
    QHash<QByteArray, size_t> homes;
    for (size_t index = 0; index < before.size(); ++index) {
        for (const Entry &entry : before[index].entries)
            homes.insert(entry.name, index);
    }
    std::vector<PairPlan> groups{{Run(folder.children).first(0)}};
    if (!before.empty())
        groups.front().old = before.front();
    size_t current = 0;
    for (const Node &child : folder.children) {
        if (const size_t home = homes.value(child.name, current); home > current) {
            if (groups.back().nodes.empty() && !isRoot)
                groups.pop_back();
            groups.push_back({Run(&child, 0), before[home]});
            current = home;
        }
        groups.back().nodes = Run(groups.back().nodes.data(), groups.back().nodes.size() + 1);
    }
    return groups;
}

/// A pair that has not grown stays whole. One that has outgrown half a block is split evenly, to leave room in both.
qint64 fillLimit(const PairPlan &group, qint64 filled, qint64 blockSize)
{
    if (!group.old)
        return blockSize / 2;
    for (const Node &node : group.nodes)
        filled += recordBytes(node);
    qint64 before = 0;
    for (const Entry &entry : group.old->entries)
        before += recordBytes(entry.name.size(), entry.structure.size(), entry.attributes);
    const bool staysWhole = filled <= qMax(blockSize / 2, qMin(before, blockSize - logOverhead));
    return staysWhole ? filled : qMin(blockSize / 2, filled * 2 / 3);
}

std::vector<PairPlan> splitIntoPairs(const Node &folder, const Volume &volume, const std::vector<Metadata> &before)
{
    const qint64 blockSize = volume.superblock.blockSize;
    const auto requireRoom = [blockSize](qint64 bytes, const Node &node) {
        if (bytes + logOverhead > blockSize) {
            throw Failure(Failure::Refused, Tr::tr("The attributes of \"%1\" are too large to be rebuilt.")
                                                .arg(plainText(QString::fromUtf8(node.name))));
        }
    };
    const bool isRoot = &folder == &volume.root;
    std::vector<PairPlan> plans;
    for (const PairPlan &group : groupAsBefore(folder, isRoot, before)) {
        const bool hasSuperblock = isRoot && plans.empty();
        qint64 filled = hasSuperblock ? recordBytes(superblockName.size(), Superblock::size, folder.attributes) : 0;
        qint64 entries = hasSuperblock ? 1 : 0;
        requireRoom(filled, folder);
        const qint64 limit = fillLimit(group, filled, blockSize);
        plans.push_back({group.nodes.first(0), group.old});
        for (const Node &child : group.nodes) {
            const qint64 bytes = recordBytes(child);
            requireRoom(bytes, child);
            if (entries > 0 && (filled + bytes > limit || entries == maxEntriesInPair)) {
                plans.push_back({Run(&child, 0)});
                filled = 0;
                entries = 0;
            }
            plans.back().nodes = Run(plans.back().nodes.data(), plans.back().nodes.size() + 1);
            filled += bytes;
            ++entries;
        }
    }
    return plans;
}

QByteArray packPair(BlockPair pair)
{
    return packU32({pair[0], pair[1]});
}

bool holdsAlready(Metadata old, const Metadata &wanted)
{
    for (Entry &entry : old.entries) {
        if (entry.structType == Tag::FolderStruct)
            entry.structure = packPair(sorted(pairFrom(entry.structure)));
    }
    // The shares of the move state cancel out only if all are kept, so none is.
    return old.entries == wanted.entries && sorted(old.tail) == wanted.tail &&
           old.continuesInTail == wanted.continuesInTail && old.move.tag.bits == 0 && old.move.pair == BlockPair{};
}

class TreeWriter {
public:
    /// Without a `previous` image, all is laid out anew.
    TreeWriter(const Volume &volume, const QByteArray &previous)
        : m_volume(volume), m_blockSize(volume.superblock.blockSize), m_previous(previous), m_image(previous)
    {
        planFolder(volume.root);
    }

    qint64 blocksNeeded() const { return m_blocksNeeded; }

    QByteArray write()
    {
        m_isTaken.assign(m_volume.superblock.blockCount, false);
        reserve(firstPair);
        if (m_image.isEmpty())
            m_image = erased(m_volume.superblock.span());
        else
            keepPlaces();
        placeFolder(m_volume.root);

        // Every pair is on one list that starts at the root. Writing from its end means that each tail is known.
        sortAsListedBefore();
        BlockPair tail = noPair;
        for (const Node *folder : m_foldersFromListEnd) {
            const std::vector<PairPlan> &plans = m_plans[folder];
            for (auto plan = plans.rbegin(); plan != plans.rend(); ++plan) {
                writePair(*plan,
                          {.entries = entriesOf(*plan), .tail = tail, .continuesInTail = plan != plans.rbegin()});
                tail = plan->pair;
            }
        }
        return m_image;
    }

private:
    void planFolder(const Node &folder)
    {
        for (const Node &child : folder.children) {
            if (child.isFolder)
                planFolder(child);
            else if (!child.isInline)
                m_blocksNeeded += skipListBlocks(child.data.size(), m_blockSize);
        }
        std::vector<Metadata> before;
        for (size_t index = 0; m_previous.size() > 0 && index < folder.pairs.size(); ++index)
            before.push_back(readMetadata(m_previous, m_blockSize, folder.pairs[index]));
        m_plans[&folder] = splitIntoPairs(folder, m_volume, before);
        m_blocksNeeded += std::ssize(firstPair) * std::ssize(m_plans[&folder]);
        m_foldersFromListEnd.push_back(&folder);
    }

    bool reserve(std::span<const quint32> blocks)
    {
        if (std::ranges::any_of(blocks, [&](quint32 block) { return block >= m_isTaken.size() || m_isTaken[block]; }))
            return false;
        for (const quint32 block : blocks)
            m_isTaken[block] = true;
        return true;
    }

    quint32 allocate()
    {
        while (m_isTaken.at(m_nextBlock))
            ++m_nextBlock;
        return m_nextBlock++;
    }

    /// Files go first, since the idle block of a pair may have been handed out twice.
    void keepPlaces()
    {
        for (const Node *folder : m_foldersFromListEnd) {
            for (const Node &child : folder->children) {
                if (!child.blocks.empty() && reserve(child.blocks))
                    m_lastBlocks[&child] = child.blocks.back();
            }
        }
        for (const Node *folder : m_foldersFromListEnd) {
            for (PairPlan &plan : m_plans[folder]) {
                if (!plan.old)
                    continue;
                const BlockPair pair = sorted(plan.old->pair);
                const bool isRootStart = &plan == &m_plans[&m_volume.root].front();
                if (isRootStart ? pair == firstPair : pair[0] != pair[1] && reserve(pair))
                    plan.pair = pair;
                else
                    plan.old.reset();
            }
        }
    }

    void placeFolder(const Node &folder)
    {
        for (const Node &child : folder.children) {
            if (child.isFolder)
                placeFolder(child);
            else if (!child.isInline && !m_lastBlocks.contains(&child))
                m_lastBlocks[&child] = writeSkipList(child.data);
        }
        std::vector<PairPlan> &plans = m_plans[&folder];
        if (&folder == &m_volume.root)
            plans.front().pair = firstPair;
        std::for_each(plans.rbegin(), plans.rend(), [this](PairPlan &plan) {
            if (plan.pair == noPair)
                plan.pair = {allocate(), allocate()};
        });
    }

    /// Folders keep their order on the list, and so their tails. New ones follow the root.
    void sortAsListedBefore()
    {
        std::map<BlockPair, qint64> positions;
        for (BlockPair next = firstPair; m_previous.size() > 0 && next[0] != noBlock && next[1] != noBlock;) {
            positions.emplace(sorted(next), positions.size());
            next = readMetadata(m_previous, m_blockSize, next).tail;
        }
        std::ranges::stable_sort(m_foldersFromListEnd, std::greater(), [&](const Node *folder) -> qint64 {
            if (folder == &m_volume.root)
                return -1;
            return folder->pairs.empty() ? 0 : positions[sorted(folder->pairs.front())];
        });
    }

    QList<Entry> entriesOf(const PairPlan &plan)
    {
        QList<Entry> entries;
        if (plan.pair == firstPair) {
            entries.append({Tag::SuperblockName, superblockName.toByteArray(), Tag::InlineStruct,
                            m_volume.superblock.toBytes(), m_volume.root.attributes});
        }
        for (const Node &node : plan.nodes) {
            Entry entry{Tag::FileName, node.name, Tag::InlineStruct, node.data, node.attributes};
            if (node.isFolder) {
                entry.nameType = Tag::FolderName;
                entry.structType = Tag::FolderStruct;
                entry.structure = packPair(m_plans[&node].front().pair);
            } else if (!node.isInline) {
                entry.structType = Tag::SkipListStruct;
                entry.structure = packU32({m_lastBlocks[&node], static_cast<quint32>(node.data.size())});
            }
            entries.append(entry);
        }
        return entries;
    }

    void writePair(const PairPlan &plan, const Metadata &metadata)
    {
        if (!plan.old) {
            writeBlock(plan.pair[0], logOf(metadata, 0));
            // The first pair gets both blocks, as after formatting, so that its name survives the erase of either.
            writeBlock(plan.pair[1], plan.pair == firstPair ? logOf(metadata, 1) : QByteArray());
        } else if (!holdsAlready(*plan.old, metadata)) {
            writeBlock(plan.old->pair[1], logOf(metadata, plan.old->revision + 1));
        }
    }

    QByteArray logOf(const Metadata &metadata, quint32 revision) const
    {
        LogWriter log(revision, m_blockSize);
        quint32 id = 0;
        for (const Entry &entry : metadata.entries) {
            log.add(entry.nameType, id, entry.name);
            log.add(entry.structType, id, entry.structure);
            for (auto attribute = entry.attributes.begin(); attribute != entry.attributes.end(); ++attribute)
                log.add(Tag::Attribute + attribute.key(), id, attribute.value());
            ++id;
        }
        if (metadata.tail != noPair)
            log.add(metadata.continuesInTail ? Tag::HardTail : Tag::SoftTail, Tag::noId, packPair(metadata.tail));
        log.commit();
        return log.bytes();
    }

    /// Returns its last block.
    quint32 writeSkipList(const QByteArray &data)
    {
        std::vector<quint32> blocks;
        for (qint64 index = 0, written = 0; written < data.size(); ++index) {
            QByteArray pointers;
            for (int level = 0; level < skipPointerCount(index); ++level)
                pointers += packU32({blocks[index - (qint64{1} << level)]});
            const QByteArray piece = data.mid(written, m_blockSize - pointers.size());
            blocks.push_back(allocate());
            writeBlock(blocks.back(), pointers + piece);
            written += piece.size();
        }
        return blocks.empty() ? noBlock : blocks.back();
    }

    void writeBlock(quint32 block, const QByteArray &bytes)
    {
        putBytes(m_image, block * m_blockSize, bytes.leftJustified(m_blockSize, '\xff'));
    }

    const Volume &m_volume;
    qint64 m_blockSize;
    MemorySource m_previous;
    QByteArray m_image;
    std::map<const Node *, std::vector<PairPlan>> m_plans;
    std::map<const Node *, quint32> m_lastBlocks;
    std::vector<const Node *> m_foldersFromListEnd;
    qint64 m_blocksNeeded = 0;
    std::vector<bool> m_isTaken;
    quint32 m_nextBlock = 0;
};

} // namespace

qint64 blocksNeeded(const Volume &volume)
{
    return TreeWriter(volume, {}).blocksNeeded();
}

QByteArray writeVolume(const Volume &volume)
{
    return TreeWriter(volume, {}).write();
}

std::optional<QByteArray> updateVolume(const Volume &volume, const QByteArray &previous, qint64 mostBlocks)
{
    TreeWriter writer(volume, previous);
    return writer.blocksNeeded() <= mostBlocks ? std::optional(writer.write()) : std::nullopt;
}

} // namespace esparted::littlefs
