#pragma once

#include "device/flash/flash_reader.h"

namespace esparted {

/// Bytes that end up at `to`: copied from the flash at `from`, or else `bytes`.
struct Piece {
    Range to;
    std::optional<qint64> from;
    QByteArray bytes;

    bool staysInPlace() const { return from == to.offset; }
};

/// What becomes of one sector.
struct SectorChange {
    qint64 offset = 0;
    QByteArray before; ///< MD5
    QByteArray after;  ///< MD5

    bool operator==(const SectorChange &) const = default;
};

/// A range that a change leaves alone, by which the board is known again.
struct Landmark {
    enum Kind {
        Boot,    ///< Below the table.
        App,     ///< Changes only with an update.
        Data,    ///< Changes as the firmware runs.
        Resized, ///< The part of a resized partition that stays where it is.
    };

    Kind kind = Data;
    Range range;
    QByteArray digest;

    bool operator==(const Landmark &) const = default;
};

/// A plan at the level of sectors.
struct Blueprint {
    QString board;
    QString description;
    qint64 tableOffset = 0;
    /// Every sector of what moves or is resized, even one that happens to stay equal: a rollback needs them all.
    QList<SectorChange> sectors;
    /// What the plan relies on outside `sectors`.
    QList<Landmark> landmarks;
    Ranges cleared;
    QList<Piece> pieces;
};

/// Fills in `sectors`, from `cleared` and `pieces`.
void resolveSectors(FlashReader &reader, Blueprint &blueprint);

/// What the sector holds afterwards. Only valid while the flash is still as it was planned for.
QByteArray composeSector(FlashReader &reader, const Blueprint &blueprint, qint64 offset);

} // namespace esparted
