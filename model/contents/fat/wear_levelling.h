#pragma once

#include "model/contents/byte_source.h"

#include <optional>

namespace esparted::fat {

/// ESP-IDF's wear levelling. A partition holds the pages of the volume with one spare page among them, then two
/// copies of the state, then the configuration. The spare page walks on, and each lap shifts the volume by one page.
struct Levelling {
    quint32 version = 2;
    quint32 erasesPerStep = 0;
    quint32 deviceId = 0;

    /// What the firmware offers to FAT in a partition of this size.
    qint64 capacity(qint64 partitionSize) const;

    bool operator==(const Levelling &) const = default;
};

/// With 512-byte sectors, safety mode takes the last two pages of the capacity for a journal.
constexpr qint64 safetyJournalSize = 2 * sectorSize;

/// Whether wear levelling has set up the first `partitionSize` bytes, even if it is damaged or cut off since.
bool isLevelled(ByteSource &source, qint64 partitionSize);

/// The pages in the order in which FAT sees them.
class LevelledSource : public ByteSource {
public:
    /// Throws Failure::Invalid if the state is damaged.
    LevelledSource(ByteSource &flash, qint64 partitionSize);

    const Levelling &levelling() const { return m_levelling; }
    qint64 size() const override { return m_capacity; }
    QByteArray read(qint64 offset, qint64 length) override;

    /// From here on, reads as if the page that safety mode was rewriting at a power cut had been restored.
    void replayJournal();

    /// Puts `bytes` at `offset` of the capacity, in an image of the same flash, and leaves the state alone. False if
    /// the firmware will still move pages about at its next start.
    bool overwrite(QByteArray &partition, qint64 offset, QByteArrayView bytes) const;

private:
    qint64 placeOf(qint64 offset) const;
    QByteArray readInPage(qint64 offset, qint64 length);

    ByteSource &m_flash;
    Levelling m_levelling;
    qint64 m_capacity = 0;
    qint64 m_sparePage = 0;
    qint64 m_laps = 0;
    qint64 m_restoredPage = -1;
    QByteArray m_restoredBytes;
};

/// A partition in the state of a fresh start, around a volume that fits its capacity.
QByteArray writeLevelled(const QByteArray &volume, const Levelling &levelling, qint64 partitionSize);

} // namespace esparted::fat
