#include "device/journal/journal_store.h"

#include "device/journal/journal_files.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>
#include <QScopeGuard>

namespace esparted {

QList<JournalInfo> listJournals()
{
    QList<JournalInfo> journals;
    for (const QString &id : journalIds()) {
        try {
            journals << describeJournal(loadJournal(id));
        } catch (const Failure &failure) {
            JournalInfo info = describeJournal(
                {.id = id, .created = QFileInfo(journalPath(id)).lastModified(), .description = failure.message()});
            info.state = "unreadable";
            info.unfinished = false;
            journals << info;
        }
    }
    return journals;
}

void exportJournal(const QString &id, const QString &path)
{
    const Journal journal = loadJournal(id);
    SectorFile file(journal);
    const SectorDigests before = digestsOf(journal.sectors, &SectorChange::before);

    if (QFileInfo::exists(path))
        throw Failure(Failure::Invalid, Tr::tr("%1 exists already.").arg(plainText(path)),
                      Tr::tr("Name a new folder."));
    if (!QDir().mkdir(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner))
        throw Failure(Failure::Io, Tr::tr("Cannot use the folder %1 for backups.").arg(plainText(path)));
    auto removeHalfExport = qScopeGuard([&] { QDir(path).removeRecursively(); });
    for (const Range &run : rangesOf(before)) {
        QByteArray bytes;
        for (qint64 at = run.offset; at < run.end(); at += sectorSize)
            bytes += file.sector(before.value(at));
        writeFile(path + '/' + hexText(run.offset) + ".bin", bytes, Access::OwnerOnly);
    }
    removeHalfExport.dismiss();
}

void deleteJournal(const QString &id)
{
    if (!journalIds().contains(id))
        throw Failure(Failure::Invalid, Tr::tr("There is no backup '%1'.").arg(plainText(id)));
    const ExclusiveUse use(id);
    removeJournalFiles(id);
}

void pruneJournals(BackupCap cap)
{
    qint64 bytes = 0;
    qsizetype count = 0;
    for (const Journal &journal : readableJournals()) {
        if (journal.kind == ChangeKind::Layout || journal.isUnfinished() || journal.state == Journal::Abandoned)
            continue;
        bytes += describeJournal(journal).bytes;
        if (++count == 1 || (bytes <= cap.bytes && count <= cap.count))
            continue;
        try {
            deleteJournal(journal.id);
        } catch (const Failure &) {
            // The next change tries again.
        }
    }
}

} // namespace esparted
