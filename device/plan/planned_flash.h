#pragma once

#include "device/flash/flash_reader.h"
#include "device/plan/sector_plan.h"

namespace esparted {

/// Bytes that end up at `to`: copied from the flash at `from`, or else `bytes`.
struct Extent {
    Range to;
    std::optional<qint64> from;
    QByteArray bytes;

    static Extent of(qint64 offset, const QByteArray &bytes) { return {{offset, bytes.size()}, std::nullopt, bytes}; }
    bool staysInPlace() const { return from == to.offset; }
};

/// The flash as it will be. Changes are kept in memory, and reading sees them.
class PlannedFlash : public FlashView {
public:
    explicit PlannedFlash(FlashReader &present) : m_present(present) {}

    QByteArray read(Range range) override;
    bool isBlank(Range range) override;
    Ranges usedSectors(Range range) override;
    QByteArray sectorDigest(qint64 offset) override;
    qint64 reach() override { return m_present.reach(); }

    /// Erases `cleared` and puts the extents there, all at once: each copies from the flash as it was before this
    /// call. The rest of a sector that is cleared in part is kept.
    void change(const Ranges &cleared, const QList<Extent> &extents);
    /// `bytes`, and erased flash up to the range's end.
    void write(Range range, const QByteArray &bytes) { change({range}, {Extent::of(range.offset, bytes)}); }
    /// Makes the sectors part of the change without altering them, so that going back restores them too.
    void include(Range range) { change({range}, {{range, range.offset}}); }

    /// Whether this sector will differ from what the flash holds now.
    bool alters(qint64 offset);
    const QMap<qint64, PlannedSector> &sectors() const { return m_sectors; }
    /// Counts the calls that changed it.
    int revision() const { return m_revision; }

private:
    /// The parts of the range that lie in planned sectors, one for each sector.
    Ranges plannedParts(Range range) const;
    PlannedSector compose(qint64 offset, const Ranges &cleared, const QList<Extent> &extents);

    FlashReader &m_present;
    QMap<qint64, PlannedSector> m_sectors;
    int m_revision = 0;
};

} // namespace esparted
