#include "device/journal/journal_files.h"

#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>
#include <QRandomGenerator>

namespace esparted {
namespace {

constexpr qint64 maxJournalBytes = 16 * MB;

QString lockPath(const QString &name)
{
    const QString folder = journalFolder();
    if (!QDir().mkpath(folder) ||
        !QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner)) {
        throw Failure(Failure::Io, Tr::tr("Cannot use the folder %1 for backups.").arg(plainText(folder)),
                      Tr::tr("Check its permissions."));
    }
    return folder + '/' + QString::fromLatin1(md5Of(name.toUtf8()).toHex()) + ".lock";
}

} // namespace

QString journalFolder()
{
    return userDataFolder("journals");
}

QString journalPath(const QString &id)
{
    return journalFolder() + '/' + id + ".json";
}

QString sectorsPath(const QString &id)
{
    return journalFolder() + '/' + id + ".sectors";
}

QStringList journalIds()
{
    QStringList ids;
    for (const QFileInfo &file :
         QDir(journalFolder()).entryInfoList({"*.json"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        if (isJournalId(file.completeBaseName()))
            ids << file.completeBaseName();
    }
    return ids;
}

QString newJournalId()
{
    constexpr int numberDigits = 6;
    constexpr int randomDigits = 4;
    const qint64 number = journalIds().value(0).left(numberDigits).toLongLong() + 1;
    // The random part keeps two processes apart.
    return QString("%1-%2")
        .arg(number, numberDigits, 10, QChar('0'))
        .arg(QRandomGenerator::global()->bounded(0x10000), randomDigits, 16, QChar('0'));
}

Journal loadJournal(const QString &id)
{
    if (!isJournalId(id) || !QFileInfo(journalPath(id)).isFile())
        throw Failure(Failure::Invalid, Tr::tr("There is no backup '%1'.").arg(plainText(id)));
    Journal journal = parseJournal(readFile(journalPath(id), maxJournalBytes));
    journal.id = id;
    return journal;
}

QList<Journal> readableJournals()
{
    QList<Journal> journals;
    for (const QString &id : journalIds()) {
        try {
            journals << loadJournal(id);
        } catch (const Failure &) {
            // The list of backups shows it as unreadable.
        }
    }
    return journals;
}

void saveJournal(const Journal &journal)
{
    writeFile(journalPath(journal.id), encodeJournal(journal), Access::OwnerOnly);
}

void removeJournalFiles(const QString &id)
{
    for (const QString &path : {journalPath(id), sectorsPath(id)}) {
        if (QFile file(path); file.exists() && !file.remove())
            throw Failure(Failure::Io, Tr::tr("Cannot delete %1: %2.").arg(plainText(path), file.errorString()));
    }
}

JournalInfo describeJournal(const Journal &journal)
{
    return {journal.id,
            journal.created,
            journal.board,
            journal.description,
            journal.stateId(),
            QFileInfo(journalPath(journal.id)).size() + QFileInfo(sectorsPath(journal.id)).size(),
            journal.isUnfinished(),
            journal.kind};
}

ExclusiveUse::ExclusiveUse(const QString &name) : m_lock(lockPath(name))
{
    m_lock.setStaleLockTime(0);
    if (m_lock.tryLock())
        return;
    if (m_lock.error() == QLockFile::LockFailedError) {
        throw Failure(Failure::Refused, Tr::tr("Another ESParted is working on %1.").arg(plainText(name)),
                      Tr::tr("Wait until it has finished."));
    }
    throw Failure(Failure::Io, Tr::tr("Cannot use the folder %1 for backups.").arg(plainText(journalFolder())),
                  Tr::tr("Check its permissions."));
}

SectorFile::SectorFile(const Journal &journal) : m_file(sectorsPath(journal.id))
{
    if (!m_file.open(QIODevice::ReadOnly))
        refuseDamaged();
    qint64 offset = 0;
    for (QByteArray bytes; (bytes = m_file.read(sectorSize)).size() == sectorSize; offset += sectorSize)
        m_offsets.insert(md5Of(bytes), offset);
    for (const SectorChange &change : journal.sectors) {
        for (const QByteArray &digest : {change.before, change.after}) {
            if (digest != blankSectorDigest() && !m_offsets.contains(digest))
                refuseDamaged();
        }
    }
}

void SectorFile::refuseDamaged() const
{
    throw Failure(Failure::Io, Tr::tr("The backup %1 is missing or damaged.").arg(plainText(m_file.fileName())));
}

QByteArray SectorFile::sector(const QByteArray &digest)
{
    if (digest == blankSectorDigest())
        return erased(sectorSize);
    const QByteArray bytes = m_file.seek(m_offsets.value(digest)) ? m_file.read(sectorSize) : QByteArray();
    if (md5Of(bytes) != digest)
        refuseDamaged();
    return bytes;
}

} // namespace esparted
