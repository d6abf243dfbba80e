#include "model/editor/disk_watcher.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QFileInfo>

namespace esparted {

DiskWatcher::DiskWatcher(Document &document, QObject *parent) : QObject(parent), m_document(document)
{
    // Editors and builds write in several steps.
    constexpr int settleMs = 300;
    m_settle.setSingleShot(true);
    m_settle.setInterval(settleMs);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settle, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_settle, qOverload<>(&QTimer::start));
    connect(&m_settle, &QTimer::timeout, this, &DiskWatcher::look);
    connect(&document, &Document::fileChanged, this, &DiskWatcher::watch);
    connect(&document, &Document::changed, this, &DiskWatcher::watch);
    watch();
}

void DiskWatcher::watch()
{
    const TableSettings &settings = m_document.design().settings;
    QStringList files = m_document.project() ? m_document.project()->files : QStringList();
    files << m_document.path() << settings.app.value_or(BuiltBinary()).path
          << settings.bootloader.value_or(BuiltBinary()).path;

    // A file that is replaced or not built yet can only be seen through its nearest folder.
    QSet<QString> wanted;
    for (QString path : std::as_const(files)) {
        while (!path.isEmpty() && !QFileInfo::exists(path) && QFileInfo(path).path() != path)
            path = QFileInfo(path).path();
        if (!path.isEmpty())
            wanted.insert(path);
    }
    for (const QString &path : m_watcher.files() + m_watcher.directories()) {
        if (!wanted.remove(path))
            m_watcher.removePath(path);
    }
    if (!wanted.isEmpty())
        m_watcher.addPaths(wanted.values());
    // Saving under a new name changes the watches, and on Windows that can drop the news of the new file.
    if (std::exchange(m_tablePath, m_document.path()) != m_document.path())
        m_settle.start();
}

void DiskWatcher::look()
{
    try {
        if (m_document.differsOnDisk() && m_document.isModified()) {
            emit conflicted();
        } else if (m_document.differsOnDisk()) {
            m_document.reload();
            emit noticed(Tr::tr("The file changed on disk and was reloaded."));
        }
        m_document.refreshSettings();
    } catch (const Failure &failure) {
        emit noticed(failure.message());
    }
    watch();
}

} // namespace esparted
