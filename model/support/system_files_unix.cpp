#include "model/support/files.h"
#include "model/support/system_files.h"

#include <QFileInfo>

#include <fcntl.h>
#include <filesystem>
#include <unistd.h>

namespace esparted {
namespace {

/// On macOS, fsync() leaves the bytes in the drive's cache.
void emptyDriveCache([[maybe_unused]] int file)
{
#ifdef F_FULLFSYNC
    ::fcntl(file, F_FULLFSYNC);
#endif
}

} // namespace

QString storedPath(const QString &path)
{
    return QFileInfo(path).canonicalFilePath();
}

QStringList namesInFolder(const QString &folder)
{
    QStringList names;
    std::error_code error;
    std::filesystem::directory_iterator entry(QFile::encodeName(folder).toStdString(), error);
    for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
        const QByteArray name = QByteArray::fromStdString(entry->path().filename().string());
        names << QString::fromUtf8(name);
        if (!name.isValidUtf8())
            throw nameIsNotUnicode(folder + '/' + names.last());
    }
    if (error)
        throw unreadableFile(folder, QString::fromLocal8Bit(error.message()));
    return names;
}

void syncContents(QFileDevice &file)
{
    emptyDriveCache(file.handle());
}

void syncName(const QString &path)
{
    const int folder = ::open(QFile::encodeName(QFileInfo(path).absolutePath()).constData(), O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        ::fsync(folder);
        emptyDriveCache(folder);
        ::close(folder);
    }
}

bool openFilesAreHeld()
{
    return false;
}

} // namespace esparted
