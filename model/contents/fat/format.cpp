#include "model/contents/fat/format.h"

#include "model/contents/fat/tree.h"
#include "model/contents/fat/writer.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted::fat {
namespace {

/// So that one more file can be written.
constexpr qint64 spareClusters = 1;
/// The FatFs of ESP-IDF 5.0 to 5.3 takes a volume with fewer sectors for unformatted.
constexpr qint64 minSectorsForAnyFatFs = 128;
/// Tables and wear-levelling states grow in steps, after which a partition holds less than one a little smaller.
constexpr qint64 longestDip = 4 * sectorSize;

/// As ESP-IDF formats it, but with constant IDs.
Volume emptyVolume(const FormatSettings &settings, qint64 partitionSize)
{
    constexpr quint8 fixedDisk = 0xf8;
    constexpr qint64 usualRootRecords = 512;
    constexpr qint64 maxSectorsPerCluster = 128;
    constexpr Levelling usualLevelling{2, 16, 0x45535061};

    const qint64 sectorBytes = chosenSetting(Tr::tr("Sector size"), settings.sectorSize, {sectorSize, 512});
    Volume volume;
    if (settings.wearLevelling)
        volume.container = {usualLevelling, settings.safetyMode && sectorBytes < sectorSize};
    const qint64 size = volume.container.volumeSize(partitionSize);
    const Geometry smallest{.sectorBytes = sectorBytes,
                            .sectorsPerCluster = 1,
                            .reservedSectors = 1,
                            .tableCount = chosenSetting(Tr::tr("Number of FATs"), settings.tableCount, {2, 1}),
                            .rootRecords = size / sectorBytes > minSectorsForAnyFatFs ? usualRootRecords
                                                                                      : sectorBytes / recordSize,
                            .media = fixedDisk};

    QList<qint64> clusterSizes;
    for (Geometry geometry = smallest; geometry.sectorsPerCluster <= maxSectorsPerCluster;
         geometry.sectorsPerCluster *= 2) {
        const qint64 clusters = geometry.resized(size).clusterCount();
        if (clusters > 0 && clusters <= maxClusterCount && geometry.clusterBytes() <= 32 * KB)
            clusterSizes << geometry.clusterBytes();
    }
    volume.geometry = smallest;
    volume.geometry.sectorsPerCluster =
        chosenSetting(Tr::tr("Cluster size"), settings.clusterSize, clusterSizes) / sectorBytes;
    volume.geometry = volume.geometry.resized(size);
    volume.reservedSectors = newBootSector(volume.geometry);
    return volume;
}

class VolumeContents : public Contents {
public:
    VolumeContents(Volume volume, QByteArray image)
        : Contents(std::exchange(volume.damaged, {})), m_volume(std::move(volume)), m_image(std::move(image))
    {
    }

    const ContentFormat &format() const override { return fat::format(); }

    QString description() const override
    {
        const Container &container = m_volume.container;
        const QString text = !container.levelling ? Tr::tr("FAT%1 with %2-byte sectors")
                             : container.hasSafetyJournal
                                 ? Tr::tr("FAT%1 with %2-byte sectors and wear levelling in safety mode")
                                 : Tr::tr("FAT%1 with %2-byte sectors and wear levelling");
        const QString volume = text.arg(m_volume.geometry.linkBits()).arg(m_volume.geometry.sectorBytes);
        return container.volumeOffset == 0 ? volume : Tr::tr("%1, behind a master boot record").arg(volume);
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
        requireIntact();
        requireRoomInRoot();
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

    QByteArray save() const override
    {
        requireIntact();
        requireRoomInRoot();
        const Geometry &geometry = m_volume.geometry;
        if (const qint64 missing = clustersNeeded(m_volume) - geometry.clusterCount(); missing > 0)
            throw lackOfRoom(format(), m_image.size(), m_image.size() + missing * geometry.clusterBytes());
        const QByteArray image = updatePartition(m_volume, m_image);
        requireReadBack(format(), [&] { return readVolume(image) == m_volume; });
        return image;
    }

    QStringList cautions() const override
    {
        if (m_volume.geometry.sectorCount >= minSectorsForAnyFatFs)
            return {};
        return {Tr::tr("This FAT has fewer than 128 sectors, so ESP-IDF 5.0 to 5.3 and the Arduino cores built on them "
                       "take it for unformatted.")};
    }

    QString whyNotStorable(const QString &path) const override { return whyNotAName(path.section('/', -1)); }

    bool hasOwnAttributes() const override
    {
        return std::ranges::any_of(m_volume.nodes, [](const Node &node) { return node.entry.hasOwnAttributes(); });
    }

    void changeFiles(const QSet<QString> &removed, const QList<StoredFile> &added) override
    {
        m_volume.nodes = changedNodes(m_volume.nodes, removed, added);
    }

private:
    void requireRoomInRoot() const
    {
        if (const qint64 needed = rootRecordsNeeded(m_volume); needed > m_volume.geometry.rootRecords) {
            throw Failure(Failure::Refused,
                          Tr::tr("The top folder of this FAT has room for %1 records, and its names need %2.")
                              .arg(m_volume.geometry.rootRecords)
                              .arg(needed),
                          Tr::tr("Put some files into a folder, or shorten their names."));
        }
    }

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
    QByteArray m_image;
};

class Format : public ContentFormat {
public:
    QString id() const override { return "fat"; }
    QString name() const override { return "FAT"; }
    bool ignoresCase() const override { return true; }
    qint64 usedBytes(ByteSource &source) const override { return readUsedBytes(source); }

    std::optional<qint64> recognise(ByteSource &source) const override
    {
        const std::optional<Placement> placement = findPlacement(source);
        return placement ? std::optional(placement->span) : std::nullopt;
    }

    std::unique_ptr<Contents> open(const QByteArray &partition) const override
    {
        return std::make_unique<VolumeContents>(readVolume(partition), partition);
    }

    std::unique_ptr<Contents> create(const FormatSettings &settings, qint64 size) const override
    {
        constexpr qint64 smallestPartition = 32 * KB;
        requireNewSize(*this, size, settings.wearLevelling ? smallestPartition + 4 * sectorSize : smallestPartition,
                       maxFlashImageBytes);
        return open(writePartition(emptyVolume(settings, size), size));
    }
};

} // namespace

const ContentFormat &format()
{
    static const Format instance;
    return instance;
}

} // namespace esparted::fat
