#include "model/contents/fat/reader.h"

#include "model/contents/contents.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <vector>

namespace esparted::fat {
namespace {

/// Every path repeats the names of its folders, so a small volume could ask for gigabytes of them.
constexpr qint64 maxPathCharacters = 256LL * maxStoredItems;

class TreeReader {
public:
    explicit TreeReader(VolumeSource &source)
        : m_source(source), m_geometry(source.geometry()),
          m_table(source.read(m_geometry.tableOffset(0), m_geometry.tableBytes())),
          m_isTaken(firstCluster + m_geometry.clusterCount())
    {
    }

    QList<Node> read()
    {
        addFolder(m_source.read(m_geometry.rootOffset(), m_geometry.rootRecords * recordSize), inRoot, {}, 1);
        return m_nodes;
    }

private:
    static Failure damaged(const QString &path)
    {
        return {Failure::Invalid, Tr::tr("The FAT file system is damaged at \"%1\".").arg(plainText(path)),
                Tr::tr("Have the firmware remove that file or check the file system, then try again.")};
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
            m_nodes.append({parent, entry.withCluster(0), path, readData(entry, path)});
            if (entry.isFolder())
                addFolder(readRecords(entry, path), m_nodes.size() - 1, path + '/', depth + 1);
        }
    }

    /// No cluster is read twice, which rules out loops and keeps the result smaller than the volume.
    QByteArray take(qint64 cluster, const QString &path)
    {
        if (!m_geometry.holdsCluster(cluster) || m_isTaken[cluster])
            throw damaged(path);
        m_isTaken[cluster] = true;
        return m_source.read(m_geometry.clusterOffset(cluster), m_geometry.clusterBytes());
    }

    qint64 next(qint64 cluster) const { return readLink(m_table, m_geometry.linkBits(), cluster); }

    /// A power cut can leave a chain longer than its file; the size decides.
    QByteArray readData(const Entry &entry, const QString &path)
    {
        QByteArray data;
        for (qint64 cluster = entry.cluster(); data.size() < entry.fileSize(); cluster = next(cluster))
            data += take(cluster, path).left(entry.fileSize() - data.size());
        return data;
    }

    QByteArray readRecords(const Entry &entry, const QString &path)
    {
        QByteArray records;
        for (qint64 cluster = entry.cluster();; cluster = next(cluster)) {
            const QByteArray more = take(cluster, path);
            records += more;
            if (endsFolder(more) || next(cluster) >= firstCluster + m_geometry.clusterCount())
                return records;
        }
    }

    VolumeSource &m_source;
    Geometry m_geometry;
    QByteArray m_table;
    std::vector<bool> m_isTaken;
    QList<Node> m_nodes;
    qint64 m_pathCharacters = 0;
};

} // namespace

Volume readVolume(const QByteArray &partition)
{
    MemorySource bytes(partition);
    VolumeSource source(bytes);
    return {source.container(), source.geometry(), source.read(0, source.geometry().tableOffset(0)),
            TreeReader(source).read()};
}

qint64 readUsedBytes(ByteSource &partition)
{
    VolumeSource source(partition);
    const Geometry &geometry = source.geometry();
    const QByteArray table = source.read(geometry.tableOffset(0), geometry.tableBytes());
    qint64 freeClusters = 0;
    for (qint64 cluster = firstCluster; geometry.holdsCluster(cluster); ++cluster)
        freeClusters += readLink(table, geometry.linkBits(), cluster) == 0 ? 1 : 0;
    return source.span() - freeClusters * geometry.clusterBytes();
}

} // namespace esparted::fat
