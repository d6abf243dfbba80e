#pragma once

#include "device/plan/plan.h"

#include <QDateTime>
#include <QList>
#include <QString>

namespace esparted {

struct JournalInfo {
    QString id;
    QDateTime created;
    QString board;
    QString description;
    QString state;    ///< "applying", "applied", "rolling-back", "rolled-back", "abandoned" or "unreadable".
    qint64 bytes = 0; ///< On disk.
    bool unfinished = false;
    ChangeKind kind = ChangeKind::Layout;
};

/// Of every board, newest first.
QList<JournalInfo> listJournals();

/// Makes the folder `path`, with the flash as it was before the change: a file for each range, named by its address.
void exportJournal(const QString &id, const QString &path);

/// Throws Failure::Refused while a process uses it.
void deleteJournal(const QString &id);

struct BackupCap {
    qint64 bytes = 256 * MB;
    /// Every command for a board reads the journals.
    qsizetype count = 500;
};

/// Deletes the oldest of the backups that may go, until those fit the cap. Changes of layout, changes that were never
/// finished and the newest one always stay, and so does one that cannot be deleted now.
void pruneJournals(BackupCap cap = {});

} // namespace esparted
