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

/// Gives each node a run of clusters and returns where they start; 0 for a node that needs none.
QList<qint64> allocate(const Volume &volume, QByteArray &table)
{
    const int bits = volume.geometry.linkBits();
    putLink(table, bits, 0, mediaLinkBits | volume.geometry.media);
    putLink(table, bits, 1, endOfChain);

    QList<qint64> starts;
    qint64 cluster = firstCluster;
    for (const qint64 size : storedSizes(volume.nodes)) {
        starts << (size == 0 ? 0 : cluster);
        for (const qint64 end = cluster + volume.geometry.clustersFor(size); cluster < end; ++cluster)
            putLink(table, bits, cluster, cluster + 1 == end ? endOfChain : static_cast<quint16>(cluster + 1));
    }
    return starts;
}

QByteArray writeVolume(const Volume &volume)
{
    const Geometry &geometry = volume.geometry;
    // Free clusters stay erased, so that they need not be sent to the board.
    QByteArray image = erased(geometry.size());
    putBytes(image, 0, volume.reservedSectors.leftJustified(geometry.dataOffset(), '\0'));

    QByteArray table(geometry.tableBytes(), '\0');
    const QList<qint64> starts = allocate(volume, table);
    for (qint64 copy = 0; copy < geometry.tableCount; ++copy)
        putBytes(image, geometry.tableOffset(copy), table);

    QHash<qsizetype, QByteArray> folders;
    for (qsizetype index = 0; index < volume.nodes.size(); ++index) {
        const Node &node = volume.nodes[index];
        const Entry entry = node.entry.withCluster(starts[index]);
        folders[node.parent] += entry.longName + entry.record;
        if (entry.isFolder())
            folders[index] = entry.dotRecords(node.parent == inRoot ? 0 : starts[node.parent]);
        else if (!node.data.isEmpty())
            putBytes(image, geometry.clusterOffset(starts[index]), node.data);
    }
    putBytes(image, geometry.rootOffset(), folders.take(inRoot));
    for (const auto &[index, records] : folders.asKeyValueRange()) {
        putBytes(image, geometry.clusterOffset(starts[index]),
                 records.leftJustified(alignUp(records.size(), geometry.clusterBytes()), '\0'));
    }
    return image;
}

} // namespace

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
    return resized;
}

QByteArray writePartition(const Volume &volume, qint64 partitionSize)
{
    const std::optional<Levelling> &levelling = volume.container.levelling;
    return levelling ? writeLevelled(writeVolume(volume), *levelling, partitionSize) : writeVolume(volume);
}

} // namespace esparted::fat
