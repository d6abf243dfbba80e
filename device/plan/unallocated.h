#pragma once

#include "device/plan/carry.h"

// What lies outside the table. Without a row named vfs, MicroPython keeps its files there: from the end of the last
// partition to the end of the chip.
namespace esparted {

inline constexpr auto microPythonRowName = "vfs";

/// The flash after the last partition, as a made-up row.
Partition spaceAfter(const Partitions &partitions, qint64 flashSize);

/// The file system that fills the space after the board's table, unless MicroPython would look elsewhere.
std::optional<Unlisted> filesAfterTable(const BoardInfo &info, const QList<Unlisted> &unlisted);

/// Contents that come from outside the table, or go there. That side is a made-up row.
struct Relocation {
    Partition before;
    Partition after;
    QString format;
    /// The indices of those that are real rows.
    std::optional<qsizetype> presentRow, wantedRow;
    QString warning;
};

/// Gives each file system outside the table the new place that the wish has for it, if it has one.
/// Takes those out of `unlisted`, and the moves that it has settled out of `moves`.
QList<Relocation> findRelocations(const BoardInfo &info, const LayoutWish &wish, QList<Unlisted> &unlisted,
                                  QList<Move> &moves);

/// For a relocation, in place of the sentence about two rows.
QString relocationSentence(const Relocation &relocation, const Carry &carry);

/// The steps for what stays outside the table, and for any other bytes there that the `claimed` rows would cover.
/// `explained` is flash whose bytes other steps account for.
QList<PlanStep> stepsOutsideTable(Planner &planner, const Partitions &claimed, const QList<Unlisted> &unlisted,
                                  Ranges explained);

} // namespace esparted
