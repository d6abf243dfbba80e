#include "model/contents/fat/placement.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::fat {
namespace {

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
    const std::optional<qint64> plainSize = statedSize(first);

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
    const std::optional<qint64> shiftedSize = statedSize(source.read(sectorSize, bootProbeSize));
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
        return partitionSize;
    return qMax<qint64>(0, levelling->capacity(partitionSize) - (hasSafetyJournal ? safetyJournalSize : 0));
}

VolumeSource::VolumeSource(ByteSource &partition) : m_partition(partition)
{
    const Placement placement = findPlacement(partition).value_or(Placement{partition.size(), false});
    m_span = placement.span;
    if (placement.isLevelled) {
        requireWhole(m_span, partition.size());
        m_container.levelling = m_levelled.emplace(partition, m_span).levelling();
        // The boot sector tells the mode, but it may be in the very page that has to be restored.
        const QByteArray boot = read(0, bootProbeSize);
        if (m_levelled->size() > safetyJournalSize &&
            statedSize(boot).value_or(0) <= m_levelled->size() - safetyJournalSize)
            m_levelled->replayJournal();
    }
    m_geometry = parseGeometry(read(0, bootProbeSize));
    const qint64 available = m_container.volumeSize(m_levelled ? m_span : partition.size());
    requireWhole(m_geometry.size(), available);
    m_container.hasSafetyJournal =
        m_levelled && m_geometry.sectorBytes < sectorSize && m_geometry.size() <= available - safetyJournalSize;
}

QByteArray VolumeSource::read(qint64 offset, qint64 length)
{
    return m_levelled ? m_levelled->read(offset, length) : m_partition.read(offset, length);
}

} // namespace esparted::fat
