#include "model/contents/source_files.h"

#include "model/support/files.h"
#include "model/support/tr.h"

#include <QDir>

#include <algorithm>
#include <filesystem>

namespace esparted {
namespace {

class SourceReader {
public:
    SourceReader(const QString &source, Times times)
        : m_source(source), m_root(QFileInfo(source).canonicalFilePath()), m_times(times)
    {
    }

    QList<StoredFile> read(const QString &path)
    {
        add(m_source, path);
        return m_files;
    }

private:
    void add(const QString &source, const QString &path)
    {
        const QFileInfo info(source);
        const QString target = info.canonicalFilePath();
        if (target.isEmpty())
            throw Failure(Failure::Invalid, Tr::tr("%1 does not exist.").arg(shownPath(source)),
                          Tr::tr("Check the path."));
        if (target != m_root && !target.startsWith(m_root.endsWith('/') ? m_root : m_root + '/')) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The link %1 leads out of the folder %2.").arg(shownPath(source), shownPath(m_source)),
                          Tr::tr("Remove the link, or put a copy in its place."));
        }
        if (m_openFolders.contains(target)) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The link %1 leads to a folder that holds it.").arg(shownPath(source)),
                          Tr::tr("Remove the link, or put a copy in its place."));
        }
        if (!info.isDir() && !info.isFile())
            throw Failure(Failure::Invalid, Tr::tr("%1 is neither a plain file nor a folder.").arg(shownPath(source)));
        m_bytes += info.isDir() ? 0 : info.size();
        if (m_bytes > maxFlashImageBytes || m_files.size() >= maxStoredItems)
            throw Failure(Failure::Invalid, Tr::tr("%1 holds more than any flash does.").arg(shownPath(m_source)));

        const QDateTime modified = m_times == Times::Kept ? info.lastModified().toUTC() : QDateTime();
        if (!info.isDir() || !path.isEmpty())
            m_files.append(
                {path, info.isDir(), info.isDir() ? QByteArray() : readFile(source, maxFlashImageBytes), modified});
        if (!info.isDir())
            return;
        m_openFolders << target;
        for (const QString &name : namesIn(source))
            add(source + '/' + name, path.isEmpty() ? name : path + '/' + name);
        m_openFolders.removeLast();
    }

    /// Not with QDir, which passes over a folder that it cannot read and over names that are not UTF-8.
    static QStringList namesIn(const QString &folder)
    {
        QStringList names;
        std::error_code error;
        std::filesystem::directory_iterator entry(QFileInfo(folder).filesystemFilePath(), error);
        for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
            const std::u8string bytes = entry->path().filename().u8string();
            const QUtf8StringView name(bytes.data(), std::ssize(bytes));
            names << name.toString();
            if (!name.isValidUtf8()) {
                throw Failure(Failure::Invalid,
                              Tr::tr("\"%1\" cannot be stored.").arg(shownPath(folder + '/' + names.last())),
                              Tr::tr("Its name is not valid UTF-8."));
            }
        }
        if (error) {
            throw Failure(Failure::Io,
                          Tr::tr("Cannot read %1: %2.").arg(shownPath(folder), QString::fromLocal8Bit(error.message())),
                          Tr::tr("Check its permissions."));
        }
        std::ranges::sort(names);
        return names;
    }

    QString m_source;
    QString m_root;
    Times m_times;
    QStringList m_openFolders;
    QList<StoredFile> m_files;
    qint64 m_bytes = 0;
};

} // namespace

QList<StoredFile> readSourceFiles(const QString &source, const QString &path, Times times)
{
    return SourceReader(source, times).read(path);
}

} // namespace esparted
