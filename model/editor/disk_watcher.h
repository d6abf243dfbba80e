#pragma once

#include "model/editor/document.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace esparted {

/// Follows the document's file, its project and the built binaries. It never discards an edit.
class DiskWatcher : public QObject {
    Q_OBJECT

public:
    explicit DiskWatcher(Document &document, QObject *parent = nullptr);

signals:
    /// The file changed while the document has edits of its own.
    void conflicted();
    void noticed(const QString &message);

private:
    void watch();
    void look();

    Document &m_document;
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
    QString m_tablePath;
};

} // namespace esparted
