#pragma once

#include "device/journal/journal.h"
#include "device/journal/journal_store.h"

#include <QFile>
#include <QLockFile>

namespace esparted {

QString journalFolder();
QString journalPath(const QString &id);
QString sectorsPath(const QString &id);

/// Newest first.
QStringList journalIds();
/// Later than all that exist, even if the clock has been set back.
QString newJournalId();

/// Throws Failure::Invalid.
Journal loadJournal(const QString &id);
/// Newest first.
QList<Journal> readableJournals();
void saveJournal(const Journal &journal);
void removeJournalFiles(const QString &id);

JournalInfo describeJournal(const Journal &journal);

/// Held while a process writes a board or uses a journal. A killed process does not keep it.
class ExclusiveUse {
public:
    /// Takes a board's name or a journal's id. Throws Failure::Refused if it is in use.
    explicit ExclusiveUse(const QString &name);

private:
    QLockFile m_lock;
};

/// A journal's sectors on disk.
class SectorFile {
public:
    /// Throws Failure::Io unless the file holds every sector that the journal names.
    explicit SectorFile(const Journal &journal);

    QByteArray sector(const QByteArray &digest);

private:
    [[noreturn]] void refuseDamaged() const;

    QFile m_file;
    QHash<QByteArray, qint64> m_offsets;
};

} // namespace esparted
