#pragma once

#include "device/plan/sector_plan.h"

#include <QDateTime>

namespace esparted {

constexpr int journalVersion = 1;

/// The record of one change. The sectors' bytes are in a second file, and are found there by digest.
struct Journal {
    enum State { Applying, Applied, RollingBack, RolledBack };

    QString id; ///< Its files' name; not stored in them.
    State state = Applying;
    QDateTime created;
    QString description;
    /// "ESP32-C3 aa:bb:cc:dd:ee:ff", or an image's path.
    QString board;
    qint64 flashSize = 0;
    qint64 tableOffset = 0;
    /// For the rollback of a board that has run since: the id of the change that it undoes.
    QString undoes;
    QList<SectorChange> sectors;
    QList<UntouchedRange> untouched;

    bool isUnfinished() const { return state == Applying || state == RollingBack; }
    QString stateId() const;
    bool operator==(const Journal &) const = default;
};

QByteArray encodeJournal(const Journal &journal);

/// Throws Failure::Invalid for damage and for another version.
Journal parseJournal(const QByteArray &bytes);

bool isJournalId(const QString &text);

} // namespace esparted
