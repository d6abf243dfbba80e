#pragma once

#include "device/flash/ranges.h"
#include "model/contents/byte_source.h"

#include <QMap>

namespace esparted {

/// The MD5 of each sector, by its address.
using SectorDigests = QMap<qint64, QByteArray>;

const QByteArray &blankSectorDigest();
Ranges rangesOf(const SectorDigests &sectors);

/// What a flash holds, or what it would hold after a plan.
class FlashView {
public:
    virtual ~FlashView() = default;

    virtual QByteArray read(Range range) = 0;
    virtual bool isBlank(Range range) = 0;
    virtual QByteArray sectorDigest(qint64 offset) { return md5Of(read(sectorAt(offset))); }
    /// The whole sectors in or around the range that are not erased.
    virtual Ranges usedSectors(Range range) = 0;
    /// How much of the flash this connection can address.
    virtual qint64 reach() = 0;
};

/// A part of the flash, for the readers of images and contents.
class FlashSource : public ByteSource {
public:
    FlashSource(FlashView &flash, Range range) : m_flash(flash), m_range(range) {}

    qint64 size() const override { return m_range.size; }
    QByteArray read(qint64 offset, qint64 length) override { return m_flash.read(placed(offset, length)); }
    bool isBlank(qint64 offset, qint64 length) override { return m_flash.isBlank(placed(offset, length)); }

private:
    Range placed(qint64 offset, qint64 length) const;

    FlashView &m_flash;
    Range m_range;
};

} // namespace esparted
