#pragma once

#include "device/flash/flash.h"
#include "device/flash/known_sectors.h"
#include "device/flash/progress.h"
#include "device/flash/ranges.h"
#include "model/contents/byte_source.h"

#include <QMap>

namespace esparted {

/// The MD5 of each sector, by its address.
using SectorDigests = QMap<qint64, QByteArray>;

/// The most that one digest covers. Cancelling comes between digests, and a slow chip answers a short one in time.
constexpr qint64 largestDigest = 256 * KB;

const QByteArray &blankSectorDigest();

/// Reads a flash over a slow link: nothing twice, and no sector that is erased or whose digest is known.
class FlashReader {
public:
    FlashReader(Flash &flash, Progress &progress);

    /// Advances the progress by the range's size.
    QByteArray read(Range range);
    bool isBlank(Range range);

    /// Of every sector that the ranges touch.
    SectorDigests digests(const Ranges &ranges);
    QByteArray sectorDigest(qint64 offset);
    /// The whole sectors in or around the range that are not erased.
    Ranges usedSectors(Range range);

    /// Whether a sector with this digest needs no reading.
    bool knows(const QByteArray &digest);
    KnownSectors &known() { return m_known; }

    /// How much of the flash this connection can address.
    qint64 reach();

    /// The flash may have changed. What is known by digest stays.
    void forget();

private:
    void survey(Range sectors);
    std::optional<QByteArray> sectorWith(const QByteArray &digest);
    QByteArray readSectors(Range sectors);
    QByteArray readLines(Range range);
    void markBlank(Range range);

    Flash &m_flash;
    Progress &m_progress;
    bool m_isFile;
    KnownSectors m_known;
    std::optional<qint64> m_reach;
    QHash<qint64, QByteArray> m_digests;
    QHash<qint64, QByteArray> m_lines;
    QHash<QByteArray, QByteArray> m_sectorsByDigest;
    QHash<QByteArray, QByteArrayList> m_partsByDigest;
};

/// A part of the flash, for the readers of images and contents.
class FlashSource : public ByteSource {
public:
    FlashSource(FlashReader &reader, Range range) : m_reader(reader), m_range(range) {}

    qint64 size() const override { return m_range.size; }
    QByteArray read(qint64 offset, qint64 length) override { return m_reader.read(placed(offset, length)); }
    bool isBlank(qint64 offset, qint64 length) override { return m_reader.isBlank(placed(offset, length)); }

private:
    Range placed(qint64 offset, qint64 length) const;

    FlashReader &m_reader;
    Range m_range;
};

} // namespace esparted
