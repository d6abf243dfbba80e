#pragma once

#include "model/table/partition.h"

#include <array>
#include <functional>
#include <optional>

namespace esparted {

constexpr qint64 otaEntryBytes = 32;

/// The record at the start of each of otadata's two sectors.
struct OtaEntry {
    enum State : quint32 { New, PendingVerify, Valid, Invalid, Aborted, Undefined = 0xFFFFFFFF };
    static constexpr quint32 noSequence = 0xFFFFFFFF;

    quint32 sequence = noSequence;
    quint32 state = Undefined;
    bool crcMatches = false;

    bool isWritten() const { return sequence != noSequence && crcMatches; }
    /// An app that ran and did not confirm itself is aborted at the next boot.
    bool isRuledOut() const
    {
        return sequence == noSequence || state == Invalid || state == Aborted || state == PendingVerify;
    }
    bool isUsable() const { return crcMatches && !isRuledOut(); }
    int slot(int slotCount) const { return static_cast<int>((sequence - 1) % static_cast<quint32>(slotCount)); }
    QString stateId() const;
};
using OtaEntries = std::array<OtaEntry, 2>;

OtaEntry decodeOtaEntry(QByteArrayView bytes);
/// A whole sector; an erased one for an entry that is not written.
QByteArray encodeOtaSector(const OtaEntry &entry);

/// The lowest sequence number above `after` that selects the slot, if 32 bits hold it.
std::optional<quint32> sequenceFor(int slot, int slotCount, quint32 after);

/// The entry that the bootloader follows, if it follows any.
std::optional<int> activeOtaEntry(const OtaEntries &entries);

/// The partitions that ESP-IDF's bootloader knows, and its choice among them.
class BootSlots {
public:
    explicit BootSlots(const Partitions &partitions);

    std::optional<Partition> otadata() const { return m_otadata; }
    int otaCount() const { return m_otaCount; }
    /// The id of the partition for an OTA slot number, or zero.
    int otaId(int slot) const { return idAt(slot); }
    /// The slot number by which otadata can select this partition.
    std::optional<int> slotOf(int id) const;
    int factoryId() const { return m_factoryId; }

    /// The id of the partition tried first, or zero.
    int selected(const OtaEntries &entries) const;
    /// The id of the partition that starts, or zero.
    int booted(const OtaEntries &entries, const std::function<bool(int id)> &isBootable) const;

private:
    int startIndex(const OtaEntries &entries) const;
    int idAt(int index) const;

    std::optional<Partition> m_otadata;
    std::array<int, maxOtaSlots> m_otaIds{};
    int m_otaCount = 0;
    int m_factoryId = 0;
    int m_testId = 0;
};

} // namespace esparted
