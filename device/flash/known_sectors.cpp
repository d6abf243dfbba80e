#include "device/flash/known_sectors.h"

#include "model/support/bytes.h"
#include "model/support/failure.h"
#include "model/support/files.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace esparted {
namespace {

constexpr qsizetype recentFileCount = 8;

QString recentListPath()
{
    return userDataFolder("recent-backups.txt");
}

} // namespace

QStringList KnownSectors::recentFiles()
{
    QFile list(recentListPath());
    if (!list.open(QIODevice::ReadOnly))
        return {};
    QStringList paths = QString::fromUtf8(list.read(maxTextBytes)).split('\n', Qt::SkipEmptyParts);
    paths.removeIf([](const QString &path) { return !QFileInfo(path).isFile(); });
    return paths.mid(0, recentFileCount);
}

void KnownSectors::remember(const QString &path)
{
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    paths.removeDuplicates();
    try {
        QDir().mkpath(QFileInfo(recentListPath()).path());
        writeFile(recentListPath(), paths.join('\n').toUtf8(), Access::OwnerOnly);
    } catch (const Failure &) {
        // The next backup reads these sectors again.
    }
}

void KnownSectors::add(const QString &path)
{
    const QFileInfo info(path);
    QFile file(path);
    if (m_files.contains(info.absoluteFilePath()) || !info.isFile() || info.size() > maxFlashImageBytes ||
        !file.open(QIODevice::ReadOnly))
        return;
    m_files << info.absoluteFilePath();
    qint64 offset = 0;
    for (QByteArray sector; (sector = file.read(sectorSize)).size() == sectorSize; offset += sectorSize) {
        if (!isErased(sector))
            m_places.insert(md5Of(sector), {m_files.size() - 1, offset});
    }
}

bool KnownSectors::has(const QByteArray &digest)
{
    if (!std::exchange(m_hasRecentFiles, true)) {
        for (const QString &path : recentFiles())
            add(path);
    }
    return m_places.contains(digest);
}

std::optional<QByteArray> KnownSectors::find(const QByteArray &digest)
{
    if (!has(digest))
        return std::nullopt;
    const Place place = m_places.value(digest);
    QFile file(m_files.at(place.file));
    if (!file.open(QIODevice::ReadOnly) || !file.seek(place.offset))
        return std::nullopt;
    const QByteArray sector = file.read(sectorSize);
    return md5Of(sector) == digest ? std::optional(sector) : std::nullopt;
}

} // namespace esparted
