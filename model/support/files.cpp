#include "model/support/files.h"

#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace esparted {
namespace {

/// A rename survives a power cut only once its folder is synced.
void syncFolderOf([[maybe_unused]] const QString &path)
{
#ifdef Q_OS_UNIX
    const int folder = ::open(QFile::encodeName(QFileInfo(path).absolutePath()).constData(), O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
#endif
}

} // namespace

QString shownPath(const QString &path)
{
    return plainText(QDir::toNativeSeparators(path));
}

Failure fileTooLarge(const QString &path, qint64 limit)
{
    return {Failure::Invalid, Tr::tr("%1 is larger than the limit of %2.").arg(shownPath(path), sizeForPeople(limit)),
            Tr::tr("Check that it is the right file.")};
}

QByteArray readFile(const QString &path, qint64 limit)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Failure(Failure::Invalid, Tr::tr("%1 does not exist.").arg(shownPath(path)), Tr::tr("Check the path."));
    if (info.isDir())
        throw Failure(Failure::Invalid, Tr::tr("%1 is a folder.").arg(shownPath(path)), Tr::tr("Name a file."));

    QFile file(path);
    const auto unreadable = [&] {
        return Failure(Failure::Io, Tr::tr("Cannot read %1: %2.").arg(shownPath(path), file.errorString()),
                       Tr::tr("Check its permissions."));
    };
    if (!file.open(QIODevice::ReadOnly))
        throw unreadable();
    if (file.size() > limit)
        throw fileTooLarge(path, limit);

    // Pipes and devices report no size, so read until the end or the limit.
    QByteArray bytes = file.read(file.size());
    for (QByteArray more; !(more = file.read(16 * KB)).isEmpty();) {
        if (bytes.size() + more.size() > limit)
            throw fileTooLarge(path, limit);
        bytes += more;
    }
    if (file.error() != QFile::NoError)
        throw unreadable();
    return bytes;
}

void writeFile(const QString &path, QByteArrayView bytes, Access access)
{
    // Renaming over a device or a pipe would replace it.
    const QFileInfo info(path);
    const bool isStream = info.exists() && !info.isFile() && !info.isDir();
    QFile stream(path);
    QSaveFile replacement(path);
    QFileDevice &file = isStream ? static_cast<QFileDevice &>(stream) : replacement;

    bool written = file.open(QIODevice::WriteOnly);
    if (written && !isStream && access == Access::OwnerOnly)
        written = file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    written = written && (bytes.isEmpty() || file.write(bytes.data(), bytes.size()) == bytes.size()) && file.flush();
    if (!written || (!isStream && !replacement.commit())) {
        throw Failure(Failure::Io, Tr::tr("Cannot write %1: %2.").arg(shownPath(path), file.errorString()),
                      Tr::tr("Check the folder, its permissions and the free space, or choose another place."));
    }
    if (!isStream)
        syncFolderOf(path);
}

QString userDataFolder(const QString &name)
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/esparted/" + name;
}

} // namespace esparted
