#include "model/support/files.h"

#include "model/support/format.h"
#include "model/support/system_files.h"
#include "model/support/tr.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>

#include <thread>

namespace esparted {
namespace {

Failure unwritableFile(const QFileDevice &file, const QString &path)
{
    const bool mayBeHeld = openFilesAreHeld() && file.error() == QFile::RenameError;
    return {Failure::Io, Tr::tr("Cannot write %1: %2.").arg(shownPath(path), withoutFullStop(file.errorString())),
            mayBeHeld ? Tr::tr("Close the program that has it open, or choose another place.")
                      : Tr::tr("Check the folder, its permissions and the free space, or choose another place.")};
}

bool writeAll(QFileDevice &file, QByteArrayView bytes)
{
    return (bytes.isEmpty() || file.write(bytes.data(), bytes.size()) == bytes.size()) && file.flush();
}

bool replace(QSaveFile &file, QByteArrayView bytes, Access access)
{
    if (!file.open(QIODevice::WriteOnly) ||
        (access == Access::OwnerOnly && !file.setPermissions(QFile::ReadOwner | QFile::WriteOwner)) ||
        !writeAll(file, bytes))
        return false;
    syncContents(file);
    return file.commit();
}

} // namespace

QString withoutFullStop(const QString &reason)
{
    const QString text = reason.trimmed();
    return text.endsWith('.') ? text.chopped(1) : text;
}

Failure unreadableFile(const QString &path, const QString &reason)
{
    return {Failure::Io, Tr::tr("Cannot read %1: %2.").arg(shownPath(path), withoutFullStop(reason)),
            openFilesAreHeld() ? Tr::tr("Check its permissions, and close any program that has it open.")
                               : Tr::tr("Check its permissions.")};
}

Failure nameIsNotUnicode(const QString &path)
{
    return {Failure::Invalid, Tr::tr("\"%1\" cannot be stored.").arg(shownPath(path)),
            Tr::tr("Its name is not valid UTF-8.")};
}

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
    if (!file.open(QIODevice::ReadOnly))
        throw unreadableFile(path, file.errorString());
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
        throw unreadableFile(path, file.errorString());
    return bytes;
}

void writeFile(const QString &path, QByteArrayView bytes, Access access)
{
    // Renaming over a device or a pipe would replace it.
    if (const QFileInfo info(path); info.exists() && !info.isFile() && !info.isDir()) {
        if (QFile stream(path); !stream.open(QIODevice::WriteOnly) || !writeAll(stream, bytes))
            throw unwritableFile(stream, path);
        return;
    }
    // Virus scanners, indexers and our other program hold a file for a moment. The pauses come to about three seconds.
    using namespace std::chrono_literals;
    for (auto pause = 25ms;; pause *= 2) {
        QSaveFile file(path);
        if (replace(file, bytes, access))
            break;
        if (!openFilesAreHeld() || file.error() != QFile::RenameError || pause > 2s)
            throw unwritableFile(file, path);
        std::this_thread::sleep_for(pause);
    }
    syncName(path);
}

QString userDataFolder(const QString &name)
{
    if (const QString chosen = qEnvironmentVariable("ESPARTED_DATA_DIR"); !chosen.isEmpty())
        return QDir(chosen).absoluteFilePath(name);
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/esparted/" + name;
}

} // namespace esparted
