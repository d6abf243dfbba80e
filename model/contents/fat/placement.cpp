#include "model/contents/fat/placement.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::fat {
namespace {

/// The volume of a disk that starts at `start`: right there, or where its master boot record says. The range is
/// relative to the disk. Wear levelling's spare page may lie between the two.
std::optional<Range> findVolume(ByteSource &source, qint64 start, QByteArrayView firstBytes, bool mayBeLevelled)
{
    if (const std::optional<qint64> size = statedSize(firstBytes))
        return Range{0, *size};
    const std::optional<MasterBootRecord> record = readMasterBootRecord(source, start);
    // The record counts in sectors, but only the boot sector tells their size.
    for (qint64 sectorBytes = sectorSize; record && sectorBytes >= masterBootRecordSize; sectorBytes /= 2) {
        const qint64 offset = record->firstSector * sectorBytes;
        for (qint64 spare = 0; spare <= (mayBeLevelled ? sectorSize : 0); spare += sectorSize) {
            if (start + offset + spare + bootProbeSize > source.size())
                break;
            const QByteArray boot = source.read(start + offset + spare, bootProbeSize);
            if (const std::optional<qint64> size = statedSize(boot); size && statedSectorBytes(boot) == sectorBytes)
                return Range{offset, *size};
        }
    }
    return std::nullopt;
}

std::optional<qint64> diskSize(ByteSource &source, qint64 start, QByteArrayView firstBytes)
{
    const std::optional<Range> volume = findVolume(source, start, firstBytes, start == 0);
    return volume ? std::optional(volume->end()) : std::nullopt;
}

/// Tries the few partition sizes for which the firmware formats a volume of this size.
std::optional<Placement> findLevellingAround(ByteSource &source, qint64 volumeSize)
{
    if (volumeSize > source.size())
        return std::nullopt;
    for (qint64 size = alignUp(volumeSize, sectorSize); Levelling().capacity(size) <= volumeSize + safetyJournalSize;
         size += sectorSize) {
        if (Levelling{1}.capacity(size) >= volumeSize && isLevelled(source, size))
            return Placement{size, true};
    }
    return std::nullopt;
}

void requireWhole(qint64 span, qint64 available)
{
    if (span > available) {
        throw Failure(Failure::Invalid, Tr::tr("The FAT file system spans %1, but its partition has only %2.")
                                            .arg(sizeForPeople(span), sizeForPeople(available)));
    }
}

} // namespace

std::optional<Placement> findPlacement(ByteSource &source)
{
    if (source.size() < sectorSize)
        return std::nullopt;
    const QByteArray first = source.read(0, bootProbeSize);
    const std::optional<qint64> plainSize = diskSize(source, 0, first);

    // Formatting without wear levelling leaves an earlier state behind, but the volume then reaches over it.
    const bool fillsSource =
        plainSize && *plainSize <= source.size() && *plainSize > Levelling{1}.capacity(source.size());
    if (!fillsSource && isLevelled(source, source.size()))
        return Placement{source.size(), true};
    if (plainSize)
        return findLevellingAround(source, *plainSize).value_or(Placement{alignUp(*plainSize, sectorSize), false});
    if (isLabelledAsFat(first))
        return Placement{source.size(), false};

    // On a fresh start, the spare page comes first.
    if (source.size() < 2 * sectorSize)
        return std::nullopt;
    const std::optional<qint64> shiftedSize = diskSize(source, sectorSize, source.read(sectorSize, bootProbeSize));
    if (!shiftedSize)
        return std::nullopt;
    if (const std::optional<Placement> placement = findLevellingAround(source, *shiftedSize))
        return placement;
    qint64 span = alignUp(qMin(*shiftedSize, addressSpace), sectorSize);
    while (span < addressSpace && Levelling().capacity(span) < *shiftedSize)
        span += sectorSize;
    // Without its state, this is either a partition that was cut short or a plain volume that starts later.
    return span > source.size() && sectorSize + *shiftedSize != source.size() ? std::optional(Placement{span, true})
                                                                              : std::nullopt;
}

qint64 Container::volumeSize(qint64 partitionSize) const
{
    if (!levelling)
        return qMax<qint64>(0, partitionSize - volumeOffset);
    return qMax<qint64>(0,
                        levelling->capacity(partitionSize) - (hasSafetyJournal ? safetyJournalSize : 0) - volumeOffset);
}

VolumeSource::VolumeSource(ByteSource &partition) : m_partition(partition)
{
    const Placement placement = findPlacement(partition).value_or(Placement{partition.size(), false});
    m_span = placement.span;
    const auto locate = [this] {
        return findVolume(disk(), 0, disk().read(0, bootProbeSize), false).value_or(Range());
    };
    if (placement.isLevelled) {
        requireWhole(m_span, partition.size());
        m_container.levelling = m_levelled.emplace(partition, m_span).levelling();
        // The boot sector tells the mode, but it may be in the very page that has to be restored.
        if (m_levelled->size() > safetyJournalSize && locate().end() <= m_levelled->size() - safetyJournalSize)
            m_levelled->replayJournal();
    }
    m_container.volumeOffset = locate().offset;
    if (m_container.volumeOffset > 0) {
        m_container.masterBootRecord = disk().read(0, masterBootRecordSize);
        requireSinglePartition(m_container.masterBootRecord);
    }
    m_geometry = parseGeometry(read(0, bootProbeSize));
    const qint64 available = m_container.volumeSize(m_levelled ? m_span : partition.size());
    requireWhole(m_geometry.size(), available);
    m_container.hasSafetyJournal =
        m_levelled && m_geometry.sectorBytes < sectorSize && m_geometry.size() <= available - safetyJournalSize;
}

QByteArray VolumeSource::read(qint64 offset, qint64 length)
{
    return disk().read(m_container.volumeOffset + offset, length);
}

bool VolumeSource::overwrite(QByteArray &partition, QByteArrayView volume) const
{
    if (m_levelled)
        return m_levelled->overwrite(partition, m_container.volumeOffset, volume);
    putBytes(partition, m_container.volumeOffset, volume);
    return true;
}

} // namespace esparted::fat
