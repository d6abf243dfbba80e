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
    enum class Scope { All, Selected };

    explicit ContentsView(QWidget *parent = nullptr);

    void showContents(const QList<StoredFile> &files, const QList<StoredKey> &keys, const QStringList &damaged = {});
    /// Files that are already there stay. Throws Failure.
    void extractTo(const QString &folder, Scope scope = Scope::All);

signals:
    void extracted(const QString &message);

private:
    void preview();
    void openPreview();

    /// Keys are held as files too, in the list's order.
    QList<StoredFile> m_files;
    /// They lead the list.
    QStringList m_damaged;
    QTreeWidget *m_list;
    QPlainTextEdit *m_preview;
};

} // namespace esparted::gui
