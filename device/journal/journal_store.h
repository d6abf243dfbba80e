#pragma once

#include <QDateTime>
#include <QList>
#include <QString>

namespace esparted {

struct JournalInfo {
    QString id;
    QDateTime created;
    QString board;
    QString description;
    QString state;    ///< "applying", "applied", "rolling-back", "rolled-back" or "unreadable".
    qint64 bytes = 0; ///< On disk.
    bool unfinished = false;
};

/// Of every board, newest first.
QList<JournalInfo> listJournals();

/// Makes the folder `path`, with the flash as it was before the change: a file for each range, named by its address.
void exportJournal(const QString &id, const QString &path);

/// Throws Failure::Refused while a process uses it.
void deleteJournal(const QString &id);

} // namespace esparted
