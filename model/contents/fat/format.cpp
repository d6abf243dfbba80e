#include "model/contents/fat/format.h"

#include "model/contents/fat/writer.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/tr.h"

namespace esparted::fat {
namespace {

/// So that one more file can be written.
constexpr qint64 spareClusters = 1;
/// The FatFs of ESP-IDF 5.0 to 5.3 takes a volume with fewer sectors for unformatted.
constexpr qint64 minSectorsForAnyFatFs = 128;
/// Tables and wear-levelling states grow in steps, after which a partition holds less than one a little smaller.
constexpr qint64 longestDip = 4 * sectorSize;

class VolumeContents : public Contents {
public:
    explicit VolumeContents(Volume volume) : m_volume(std::move(volume)) {}

    QString description() const override
    {
        const Container &container = m_volume.container;
        const QString text = !container.levelling ? Tr::tr("FAT%1 with %2-byte sectors")
                             : container.hasSafetyJournal
                                 ? Tr::tr("FAT%1 with %2-byte sectors and wear levelling in safety mode")
                                 : Tr::tr("FAT%1 with %2-byte sectors and wear levelling");
        return text.arg(m_volume.geometry.linkBits()).arg(m_volume.geometry.sectorBytes);
    }

    QList<StoredFile> files() const override
    {
        QList<StoredFile> files;
        for (const Node &node : m_volume.nodes) {
            if (!node.entry.isLabel())
                files.append({node.path, node.entry.isFolder(), node.data, node.entry.modified()});
        }
        return files;
    }

    qint64 minimumSize() const override
    {
        const qint64 clusters = clustersNeeded(m_volume) + spareClusters;
        // A volume that is already smaller shows that its firmware has no such limit.
        const qint64 sectors = m_volume.geometry.sectorCount < minSectorsForAnyFatFs ? 0 : minSectorsForAnyFatFs;
        qint64 minimum = alignUp(clusters * m_volume.geometry.clusterBytes(), sectorSize);
        for (qint64 size = minimum; size <= minimum + longestDip; size += sectorSize) {
            const Geometry geometry = geometryAt(size);
            if (geometry.clusterCount() < clusters || geometry.sectorCount < sectors)
                minimum = size + sectorSize;
        }
        return minimum;
    }

    QByteArray rebuild(qint64 size) const override
    {
        requireRebuildSize(format(), size, minimumSize(), maximumSize());
        const Volume resized = resizedVolume(m_volume, size);
        const QByteArray image = writePartition(resized, size);
        requireReadBack(format(), [&] { return readVolume(image) == resized; });
        return image;
    }

private:
    Geometry geometryAt(qint64 size) const { return m_volume.geometry.resized(m_volume.container.volumeSize(size)); }

    /// The size of a cluster is kept, so FAT16 runs out of them.
    qint64 maximumSize() const
    {
        qint64 size =
            alignDown(qMin(maxClusterCount * m_volume.geometry.clusterBytes(), maxFlashImageBytes), sectorSize);
        while (size < maxFlashImageBytes && geometryAt(size + sectorSize).clusterCount() <= maxClusterCount)
            size += sectorSize;
        return size;
    }

    Volume m_volume;
};

class Format : public ContentFormat {
public:
    QString id() const override { return "fat"; }
    QString name() const override { return "FAT"; }
    qint64 usedBytes(ByteSource &source) const override { return readUsedBytes(source); }

    std::optional<qint64> recognise(ByteSource &source) const override
    {
        const std::optional<Placement> placement = findPlacement(source);
        return placement ? std::optional(placement->span) : std::nullopt;
    }

    std::unique_ptr<Contents> open(const QByteArray &partition) const override
    {
        return std::make_unique<VolumeContents>(readVolume(partition));
    }
};

} // namespace

const ContentFormat &format()
{
    static const Format instance;
    return instance;
}

} // namespace esparted::fat
