#include "model/contents/otadata.h"

#include "model/support/bytes.h"

namespace esparted {
namespace {

constexpr qint64 otaStateAt = 24;
constexpr qint64 otaCrcAt = 28;
constexpr int factoryIndex = -1;

quint32 sequenceCrc(quint32 sequence)
{
    constexpr quint32 seed = 0xFFFFFFFF;
    return crc32Of(packU32({sequence}), seed);
}

} // namespace

QString OtaEntry::stateId() const
{
    static const QStringList ids{"new", "pending_verify", "valid", "invalid", "aborted"};
    return ids.value(state, "undefined");
}

OtaEntry decodeOtaEntry(QByteArrayView bytes)
{
    const quint32 sequence = readU32(bytes, 0);
    return {sequence, readU32(bytes, otaStateAt), readU32(bytes, otaCrcAt) == sequenceCrc(sequence)};
}

QByteArray encodeOtaSector(const OtaEntry &entry)
{
    QByteArray sector = erased(sectorSize);
    if (entry.isWritten()) {
        putU32(sector, 0, entry.sequence);
        putU32(sector, otaStateAt, entry.state);
        putU32(sector, otaCrcAt, sequenceCrc(entry.sequence));
    }
    return sector;
}

std::optional<quint32> sequenceFor(int slot, int slotCount, quint32 after)
{
    const qint64 sequence = alignUp(qint64(after) - slot, slotCount) + slot + 1;
    return sequence < OtaEntry::noSequence ? std::optional(static_cast<quint32>(sequence)) : std::nullopt;
}

std::optional<int> activeOtaEntry(const OtaEntries &entries)
{
    if (entries[0].isUsable() && (!entries[1].isUsable() || entries[0].sequence >= entries[1].sequence))
        return 0;
    return entries[1].isUsable() ? std::optional(1) : std::nullopt;
}

BootSlots::BootSlots(const Partitions &partitions)
{
    // Of two rows with one subtype the later wins, and both count.
    for (const Partition &partition : partitions) {
        if (partition.isOtaSlot()) {
            m_otaIds.at(partition.subtype - subtype::ota0) = partition.id;
            ++m_otaCount;
        } else if (partition.isApp() && partition.subtype == subtype::factory) {
            m_factoryId = partition.id;
        } else if (partition.isApp() && partition.subtype == subtype::test) {
            m_testId = partition.id;
        } else if (partition.isData(subtype::otadata)) {
            m_otadata = partition;
        }
    }
}

int BootSlots::idAt(int index) const
{
    if (index == factoryIndex)
        return m_factoryId;
    return index < qMin(m_otaCount, maxOtaSlots) ? m_otaIds.at(index) : 0;
}

std::optional<int> BootSlots::slotOf(int id) const
{
    for (int slot = 0; slot < m_otaCount && id != 0; ++slot) {
        if (idAt(slot) == id)
            return slot;
    }
    return std::nullopt;
}

int BootSlots::startIndex(const OtaEntries &entries) const
{
    if (!m_otadata)
        return factoryIndex;
    if ((entries[0].isRuledOut() && entries[1].isRuledOut()) || m_otaCount == 0)
        return m_factoryId != 0 ? factoryIndex : 0;
    const std::optional<int> active = activeOtaEntry(entries);
    return active ? entries.at(*active).slot(m_otaCount) : factoryIndex;
}

int BootSlots::selected(const OtaEntries &entries) const
{
    return idAt(startIndex(entries));
}

int BootSlots::booted(const OtaEntries &entries, const std::function<bool(int)> &isBootable) const
{
    if (m_otadata && m_otadata->size < otadataSize)
        return 0;
    const int start = startIndex(entries);
    QList<int> order;
    for (int index = start; index >= factoryIndex; --index)
        order << idAt(index);
    for (int index = start + 1; index < m_otaCount; ++index)
        order << idAt(index);
    order << m_testId;
    for (const int id : std::as_const(order)) {
        if (id != 0 && isBootable(id))
            return id;
    }
    return 0;
}

} // namespace esparted
