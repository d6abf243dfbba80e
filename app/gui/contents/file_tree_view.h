#pragma once

#include "app/gui/contents/file_tree_model.h"

#include <QSortFilterProxyModel>
#include <QTemporaryDir>
#include <QTreeView>

namespace esparted::gui {

/// Shows and searches a partition's files. They can be dragged out.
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
    /// Without those that lie in a selected folder, and never more than a search leaves in sight.
    QStringList selectedPaths() const;
    /// The selected folder, or that of the selected file. Empty for the top.
    QString currentFolder() const;
    /// The same for a point of the viewport.
    QString folderUnder(const QPoint &point) const;
    /// Copies of the selection, which last as long as this view. Throws Failure::Io.
    std::unique_ptr<QMimeData> selectionAsFiles();

signals:
    void currentFileChanged();

protected:
    void startDrag(Qt::DropActions actions) override;
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void addPathsInSight(const QModelIndex &index, QStringList &paths) const;

    FileTreeModel m_files;
    QSortFilterProxyModel m_found;
    QSet<QString> m_openFolders;
    std::vector<QTemporaryDir> m_dragged;
};

} // namespace esparted::gui
