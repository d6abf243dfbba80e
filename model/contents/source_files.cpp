#include "model/contents/source_files.h"

#include "model/support/files.h"
#include "model/support/system_files.h"
#include "model/support/tr.h"

#include <QDir>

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
        QStringList names = namesInFolder(source);
        names.sort();
        for (const QString &name : std::as_const(names))
            add(source + '/' + name, path.isEmpty() ? name : path + '/' + name);
        m_openFolders.removeLast();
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
