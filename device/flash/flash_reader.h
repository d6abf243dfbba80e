#pragma once

#include "device/flash/flash.h"
#include "device/flash/flash_view.h"
#include "device/flash/known_sectors.h"
#include "device/flash/progress.h"

namespace esparted {

/// The most that one digest covers. Cancelling comes between digests, and a slow chip answers a short one in time.
constexpr qint64 largestDigest = 256 * KB;

/// One digest stands for this much before its sectors are asked for theirs.
constexpr qint64 surveyBlock = 64 * KB;

/// Reads a flash over a slow link: nothing twice, and no sector that is erased or whose digest is known.
class FlashReader : public FlashView {
public:
    FlashReader(Flash &flash, Progress &progress);

    /// Advances the progress by the range's size.
    QByteArray read(Range range) override;
    bool isBlank(Range range) override;
    Ranges usedSectors(Range range) override;
    qint64 reach() override;

    /// Of every sector that the ranges touch.
    SectorDigests digests(const Ranges &ranges) { return digests(ranges, m_readsAhead); }
    QByteArray sectorDigest(qint64 offset) override;

    /// Notes the sectors of a block that the flash may hold. Where it does, one digest tells so, and none is read.
    void expect(const QByteArray &block);

    /// For a caller that is going to read the used sectors whose digests it asks for. On a link with a long round
    /// trip they are then read at once, which tells the digests too.
    void readAhead() { m_readsAhead = true; }

    /// Whether a sector with this digest needs no reading.
    bool knows(const QByteArray &digest);
    KnownSectors &known() { return m_known; }

    /// The flash may have changed. What is known by digest stays.
    void forget();

private:
    SectorDigests digests(const Ranges &ranges, bool mayRead);
    qint64 survey(Range sectors, bool mayRead);
    bool isFar() const;
    bool isQuickerToRead(const Ranges &sectors);
    std::optional<QByteArray> sectorWith(const QByteArray &digest);
    QByteArray readSectors(Range sectors);
    QByteArray readLines(Range range);
    void markBlank(Range range);

    Flash &m_flash;
    Progress &m_progress;
    bool m_isFile;
    bool m_readsAhead = false;
    qint64 m_endOfLastBlockRead = -1;
    KnownSectors m_known;
    std::optional<qint64> m_reach;
    QHash<qint64, QByteArray> m_digests;
    QHash<qint64, QByteArray> m_lines;
    QHash<QByteArray, QByteArray> m_sectorsByDigest;
    QHash<QByteArray, QByteArrayList> m_partsByDigest;
};

} // namespace esparted
