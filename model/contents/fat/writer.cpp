#include "model/contents/fat/writer.h"

#include <QHash>

namespace esparted::fat {
namespace {

constexpr quint16 endOfChain = 0xffff;
constexpr quint16 mediaLinkBits = 0xff00;

/// The bytes that each node has in clusters: a file's data or a folder's records.
QList<qint64> storedSizes(const QList<Node> &nodes)
{
    QList<qint64> sizes;
    for (const Node &node : nodes) {
        sizes << (node.entry.isFolder() ? dotRecordsSize : node.data.size());
        if (node.parent != inRoot)
            sizes[node.parent] += node.entry.longName.size() + recordSize;
    }
    return sizes;
}

using Chain = std::vector<qint64>;
enum class Clusters { Kept, Anew };

/// The clusters of each node.
QList<Chain> allocate(const Volume &volume, Clusters clusters)
{
    const QList<qint64> sizes = storedSizes(volume.nodes);
    const auto countOf = [&](qsizetype node) { return static_cast<size_t>(volume.geometry.clustersFor(sizes[node])); };
    QList<Chain> chains(sizes.size());
    std::vector<bool> isTaken(firstCluster + volume.geometry.clusterCount());
    for (qsizetype node = 0; clusters == Clusters::Kept && node < chains.size(); ++node) {
        chains[node] = volume.nodes[node].clusters;
        chains[node].resize(qMin(chains[node].size(), countOf(node)));
        for (const qint64 cluster : chains[node])
            isTaken[cluster] = true;
    }
    qint64 cluster = firstCluster;
    for (qsizetype node = 0; node < chains.size(); ++node) {
        for (; chains[node].size() < countOf(node); ++cluster) {
            if (!isTaken.at(cluster))
                chains[node].push_back(cluster);
        }
    }
    return chains;
}

QByteArray tableOf(const Geometry &geometry, const QList<Chain> &chains)
{
    const int bits = geometry.linkBits();
    QByteArray table(geometry.tableBytes(), '\0');
    putLink(table, bits, 0, mediaLinkBits | geometry.media);
    putLink(table, bits, 1, endOfChain);
    for (const Chain &chain : chains) {
        for (size_t at = 0; at < chain.size(); ++at)
            putLink(table, bits, chain[at], at + 1 == chain.size() ? endOfChain : static_cast<quint16>(chain[at + 1]));
    }
    return table.leftJustified(geometry.sectorsPerTable * geometry.sectorBytes, '\0');
}

/// Free clusters stay as they are in `image`, so that they need not be sent to the board.
QByteArray writeVolume(const Volume &volume, QByteArray image, Clusters clusters)
{
    const Geometry &geometry = volume.geometry;
    const QList<Chain> chains = allocate(volume, clusters);
    const auto startOf = [&](qsizetype node) {
        return node == inRoot || chains[node].empty() ? 0 : chains[node].front();
    };
    const auto putInClusters = [&](qsizetype node, const QByteArray &bytes) {
        const qint64 step = geometry.clusterBytes();
        for (qint64 done = 0; done < bytes.size(); done += step)
            putBytes(image, geometry.clusterOffset(chains[node][done / step]),
                     slice(bytes, done, qMin(step, bytes.size() - done)));
    };

    putBytes(image, 0, volume.reservedSectors);
    const QByteArray table = tableOf(geometry, chains);
    for (qint64 copy = 0; copy < geometry.tableCount; ++copy)
        putBytes(image, geometry.tableOffset(copy), table);

    QHash<qsizetype, QByteArray> folders;
    for (qsizetype index = 0; index < volume.nodes.size(); ++index) {
        const Node &node = volume.nodes[index];
        const Entry entry = node.entry.withCluster(startOf(index));
        folders[node.parent] += entry.longName + entry.record;
        if (entry.isFolder())
            folders[index] = entry.dotRecords(startOf(node.parent));
        else
            putInClusters(index, node.data);
    }
    putBytes(image, geometry.rootOffset(),
             folders.take(inRoot).leftJustified(geometry.dataOffset() - geometry.rootOffset(), '\0'));
    for (const auto &[index, records] : folders.asKeyValueRange())
        putInClusters(index, records.leftJustified(alignUp(records.size(), geometry.clusterBytes()), '\0'));
    return image;
}

QByteArray wrap(const Volume &volume, const QByteArray &bytes, qint64 partitionSize)
{
    const Container &container = volume.container;
    QByteArray disk = erased(container.volumeOffset) + bytes;
    if (container.volumeOffset > 0)
        putBytes(disk, 0, container.masterBootRecord.leftJustified(volume.geometry.sectorBytes, '\0'));
    return container.levelling ? writeLevelled(disk, *container.levelling, partitionSize) : disk;
}

} // namespace

qint64 rootRecordsNeeded(const Volume &volume)
{
    qint64 records = 0;
    for (const Node &node : volume.nodes)
        records += node.parent == inRoot ? node.entry.longName.size() / recordSize + 1 : 0;
    return records;
}

qint64 clustersNeeded(const Volume &volume)
{
    qint64 clusters = 0;
    for (const qint64 size : storedSizes(volume.nodes))
        clusters += volume.geometry.clustersFor(size);
    return clusters;
}

Volume resizedVolume(const Volume &volume, qint64 partitionSize)
{
    Volume resized = volume;
    resized.geometry = volume.geometry.resized(volume.container.volumeSize(partitionSize));
    putGeometry(resized.reservedSectors, resized.geometry);
    if (resized.container.volumeOffset > 0)
        putPartitionSize(resized.container.masterBootRecord, resized.geometry);
    return resized;
}

QByteArray writePartition(const Volume &volume, qint64 partitionSize)
{
    return wrap(volume, writeVolume(volume, erased(volume.geometry.size()), Clusters::Anew), partitionSize);
}

QByteArray updatePartition(const Volume &volume, const QByteArray &previous)
{
    MemorySource partition(previous);
    VolumeSource source(partition);
    const QByteArray bytes = writeVolume(volume, source.read(0, volume.geometry.size()), Clusters::Kept);
    QByteArray image = previous;
    if (!source.overwrite(image, bytes))
        putBytes(image, 0, wrap(volume, bytes, source.span()));
    return image;
}

} // namespace esparted::fat
