#pragma once

#include "device/plan/plan.h"
#include "device/plan/sector_plan.h"

#include <QDateTime>

namespace esparted {

constexpr int journalVersion = 2;

/// The record of one change. The sectors' bytes are in a second file, and are found there by digest.
struct Journal {
    enum State {
        Applying,
        Applied,
        RollingBack,
        RolledBack,
        Abandoned, ///< It was interrupted and then written over. It can be undone, but not finished.
    };

    QString id; ///< Its files' name; not stored in them.
    State state = Applying;
    ChangeKind kind = ChangeKind::Layout;
    QDateTime created;
    QString description;
    /// "ESP32-C3 aa:bb:cc:dd:ee:ff", or an image's path.
    QString board;
    qint64 flashSize = 0;
    /// As in SectorPlan.
    SectorChange table;
    std::optional<qint64> formerTableOffset; ///< Only if the table moves.
    bool guardsTable = true;
    /// The partitions that hold all of `sectors`, if any do. The change can be undone under any table that has them.
    Ranges rows;
    /// Where going back replaced newer data: the id of the change that was taken back.
    QString undoes;
    /// That was by `undo`, which goes on to the change before. After a rollback, this is the last change.
    bool isUndo = false;
    SectorChanges sectors;
    QList<UntouchedRange> untouched;

    bool isUnfinished() const { return state == Applying || state == RollingBack; }
    /// The sector where the table was before.
    SectorChange formerTable() const;
    QString stateId() const;
    bool operator==(const Journal &) const = default;
};

QByteArray encodeJournal(const Journal &journal);

/// Reads version 1 too. Throws Failure::Invalid for damage and for a later version.
Journal parseJournal(const QByteArray &bytes);

bool isJournalId(const QString &text);

} // namespace esparted
