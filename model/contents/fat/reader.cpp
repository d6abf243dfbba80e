#include "model/contents/fat/reader.h"

#include "model/contents/contents.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>
#include <vector>

namespace esparted::fat {
namespace {

/// Every path repeats the names of its folders, so a small volume could ask for gigabytes of them.
constexpr qint64 maxPathCharacters = 256LL * maxStoredItems;

/// Cross-linked files could otherwise walk the same long chain over and over.
constexpr qint64 walksPerCluster = 16;

QByteArray readTable(VolumeSource &source)
{
    const Geometry &geometry = source.geometry();
    QByteArray table = source.read(geometry.tableOffset(0), geometry.tableBytes());
    for (qint64 offset = 0; geometry.tableCount > 1 && offset < table.size(); offset += geometry.sectorBytes) {
        const qint64 length = qMin(geometry.sectorBytes, table.size() - offset);
        if (isErased(slice(table, offset, length)))
            putBytes(table, offset, source.read(geometry.tableOffset(1) + offset, length));
    }
    return table;
}

class TreeReader {
public:
    explicit TreeReader(VolumeSource &source)
        : m_source(source), m_geometry(source.geometry()), m_table(readTable(source)),
          m_owners(firstCluster + m_geometry.clusterCount(), noOwner),
          m_stepsLeft(m_geometry.clusterCount() * walksPerCluster + maxStoredItems)
    {
    }

    void read(Volume &volume)
    {
        const QByteArray root = m_source.read(m_geometry.rootOffset(), m_geometry.rootRecords * recordSize);
        addFolder(root, inRoot, {}, 1);
        if (hasErasedRecord(root)) {
            if (m_nodes.isEmpty())
                throw damagedAt("/");
            volume.damaged << "/";
        }

        QList<qsizetype> newIndexes;
        for (qsizetype index = 0; index < m_nodes.size(); ++index) {
            Node &node = m_nodes[index];
            newIndexes << volume.nodes.size();
            if (m_damaged.contains(index)) {
                volume.damaged << node.path;
                if (!node.entry.isFolder() || node.clusters.empty())
                    continue;
                node.clusters.clear();
            }
            node.parent = node.parent == inRoot ? inRoot : newIndexes[node.parent];
            for (size_t at = 0; !node.entry.isFolder() && at < node.clusters.size(); ++at)
                node.data += readCluster(node.clusters[at]).left(node.entry.fileSize() - node.data.size());
            volume.nodes << node;
        }
    }

private:
    static constexpr qsizetype noOwner = -1;

    static Failure damagedAt(const QString &path)
    {
        return {Failure::Invalid, Tr::tr("The FAT file system is damaged at \"%1\".").arg(plainText(path))};
    }

    void addFolder(const QByteArray &records, qsizetype parent, const QString &prefix, int depth)
    {
        for (const Entry &entry : parseFolder(records)) {
            const QString path = prefix + entry.name();
            m_pathCharacters += path.size();
            if (depth > maxFolderDepth || m_nodes.size() >= maxStoredItems || m_pathCharacters > maxPathCharacters) {
                throw Failure(Failure::Invalid,
                              Tr::tr("The file system holds too many files or nests them too deeply."));
            }
            const qsizetype index = m_nodes.size();
            m_nodes.append({parent, entry.withCluster(0), path});
            if (entry.isFolder())
                addFolder(readRecords(index, entry.cluster()), index, path + '/', depth + 1);
            else
                findClusters(index, entry.cluster());
        }
    }

    /// Of two that claim a cluster, either may have written it last.
    bool claim(qsizetype node, qint64 cluster)
    {
        qsizetype &owner = m_owners[cluster];
        if (owner != noOwner) {
            m_damaged << owner << node;
            return false;
        }
        owner = node;
        m_nodes[node].clusters.push_back(cluster);
        return true;
    }

    QByteArray readCluster(qint64 cluster)
    {
        return m_source.read(m_geometry.clusterOffset(cluster), m_geometry.clusterBytes());
    }

    qint64 next(qint64 cluster) const { return readLink(m_table, m_geometry.linkBits(), cluster); }

    /// A power cut can leave a chain longer than its file; the size decides. One that is too short claims nothing.
    void findClusters(qsizetype file, qint64 cluster)
    {
        const qint64 count = m_geometry.clustersFor(m_nodes[file].entry.fileSize());
        std::vector<qint64> chain;
        for (; std::ssize(chain) < count; cluster = next(cluster)) {
            if (count > m_geometry.clusterCount() || !m_geometry.holdsCluster(cluster)) {
                m_damaged << file;
                return;
            }
            if (--m_stepsLeft < 0)
                throw damagedAt(m_nodes[file].path);
            chain.push_back(cluster);
        }
        for (const qint64 each : chain)
            claim(file, each);
    }

    QByteArray readRecords(qsizetype folder, qint64 cluster)
    {
        QByteArray records;
        for (; m_geometry.holdsCluster(cluster) && claim(folder, cluster); cluster = next(cluster)) {
            const QByteArray more = readCluster(cluster);
            records += more;
            if (endsFolder(more) || next(cluster) >= firstCluster + m_geometry.clusterCount()) {
                if (hasErasedRecord(records))
                    break;
                return records;
            }
        }
        m_damaged << folder;
        return records;
    }

    VolumeSource &m_source;
    Geometry m_geometry;
    QByteArray m_table;
    std::vector<qsizetype> m_owners;
    qint64 m_stepsLeft;
    QList<Node> m_nodes;
    QSet<qsizetype> m_damaged;
    qint64 m_pathCharacters = 0;
};

} // namespace

Volume readVolume(const QByteArray &partition)
{
    MemorySource bytes(partition);
    VolumeSource source(bytes);
    Volume volume{source.container(), source.geometry(), source.read(0, source.geometry().tableOffset(0))};
    TreeReader(source).read(volume);
    return volume;
}

qint64 readUsedBytes(ByteSource &partition)
{
    VolumeSource source(partition);
    const Geometry &geometry = source.geometry();
    const QByteArray table = readTable(source);
    qint64 freeClusters = 0;
    for (qint64 cluster = firstCluster; geometry.holdsCluster(cluster); ++cluster)
        freeClusters += readLink(table, geometry.linkBits(), cluster) == 0 ? 1 : 0;
    return source.span() - freeClusters * geometry.clusterBytes();
}

} // namespace esparted::fat
