#pragma once

#include "app/gui/contents/file_tree_model.h"

#include <QSortFilterProxyModel>
#include <QTemporaryDir>
#include <QTreeView>

namespace esparted::gui {

/// Shows and searches a partition's files. They can be dragged out, and files of this computer dropped in.
class FileTreeView : public QTreeView {
    Q_OBJECT

public:
    explicit FileTreeView(QWidget *parent = nullptr);

    /// The open folders and the current file stay, where they are still there.
    void setListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited);
    void search(const QString &text);
    void goTo(const QString &path);

    const FileTreeModel &files() const { return m_files; }
    const StoredFile *currentFile() const { return m_files.fileAt(m_found.mapToSource(currentIndex())); }
    /// Without those that lie in a selected folder.
    QStringList selectedPaths() const;
    /// The selected folder, or that of the selected file. Empty for the top.
    QString currentFolder() const;
    /// Copies of the selection, which last as long as this view. Throws Failure::Io.
    std::unique_ptr<QMimeData> selectionAsFiles();

signals:
    void dropped(const QStringList &sources, const QString &folder);
    void currentFileChanged();

protected:
    void startDrag(Qt::DropActions actions) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void paintEvent(QPaintEvent *event) override;

private:
    bool takes(const QDropEvent &event) const;

    FileTreeModel m_files;
    QSortFilterProxyModel m_found;
    QSet<QString> m_openFolders;
    std::vector<QTemporaryDir> m_dragged;
};

} // namespace esparted::gui
