#pragma once

#include "model/contents/contents.h"

#include <QWidget>

class QPlainTextEdit;
class QTreeWidget;

namespace esparted::gui {

/// The files or NVS keys of a partition, with a preview, and a way to copy them out.
class ContentsView : public QWidget {
    Q_OBJECT

public:
    explicit ContentsView(QWidget *parent = nullptr);

    void showContents(const QList<StoredFile> &files, const QList<StoredKey> &keys);
    /// The selected ones, or all if none is selected. Throws Failure.
    void extractTo(const QString &folder);

signals:
    void extracted(const QString &message);

private:
    void preview();
    void openPreview();

    /// Keys are held as files too, in the list's order.
    QList<StoredFile> m_files;
    QTreeWidget *m_list;
    QPlainTextEdit *m_preview;
};

} // namespace esparted::gui
