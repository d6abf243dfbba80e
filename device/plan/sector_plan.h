#pragma once

#include "device/flash/flash_view.h"

#include <optional>

namespace esparted {

/// What becomes of one sector.
struct SectorChange {
    qint64 offset = 0;
    QByteArray before; ///< MD5; empty where the chip lets nothing be read.
    QByteArray after;  ///< MD5

    bool differs() const { return before != after; }
    bool operator==(const SectorChange &) const = default;
};
using SectorChanges = QList<SectorChange>;

/// `side` is &SectorChange::before or &SectorChange::after.
SectorDigests digestsOf(const SectorChanges &sectors, QByteArray SectorChange::*side);
Ranges rangesOf(const SectorChanges &sectors);

/// A range that a change leaves alone, with the digest by which the board is known again.
struct UntouchedRange {
    enum Kind {
        Boot,    ///< Below the table.
        App,     ///< Changes only with an update.
        Data,    ///< Changes as the firmware runs.
        Resized, ///< The part of a resized partition that stays where it is.
    };

    Kind kind = Data;
    Range range;
    QByteArray digest;

    bool operator==(const UntouchedRange &) const = default;
};

/// Where a sector's new bytes come from.
struct PlannedSector {
    QByteArray digest;
    /// A sector of the flash as it is before the change. Copies are not read until they are needed.
    std::optional<qint64> copyOf;
    /// Otherwise the bytes at `start` in `buffer`, which neighbouring sectors share.
    QByteArray buffer;
    qsizetype start = 0;

    /// Only valid while `flash` is still as it was planned for.
    QByteArray bytes(FlashView &flash) const;
};

/// A plan at the level of sectors: "make the flash equal this".
struct SectorPlan {
    QString board;
    /// The sector where the table is afterwards, whether or not it is among `sectors`.
    SectorChange table;
    /// Where it is before. That is elsewhere only if the change brings a bootloader that reads it elsewhere.
    qint64 formerTableOffset = 0;
    /// The table is erased first and written last, so that no firmware starts over half-moved data.
    bool guardsTable = false;
    /// Ascending. They cover whole partitions, with sectors that happen to stay equal: going back needs them all.
    SectorChanges sectors;
    QMap<qint64, PlannedSector> contents;
    /// What the plan relies on outside `sectors`.
    QList<UntouchedRange> reliedOn;
};

} // namespace esparted
