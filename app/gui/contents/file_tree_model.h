#pragma once

#include "device/plan/contents_draft.h"

#include <QAbstractItemModel>
#include <QIcon>

namespace esparted::gui {

/// A partition's files as a tree, folders first, with the size of all that each folder holds.
class FileTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { Name, Size, ColumnCount };
    enum Role { PathRole = Qt::UserRole, IsFolderRole };

    explicit FileTreeModel(QObject *parent = nullptr);

    /// Resets only if the paths are others than before.
    void setListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited);
    /// Null for a damaged file, and for a folder that is only a part of its files' names.
    const StoredFile *fileAt(const QModelIndex &index) const;
    QModelIndex indexOf(const QString &path) const;
    /// These files, and all that lies in these folders.
    QList<StoredFile> filesIn(const QStringList &paths) const;

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

private:
    struct Node {
        QString path;
        bool isFolder = true;
        bool isDamaged = false;
        bool isEdited = false;
        qsizetype file = -1;
        qint64 size = 0;
        int parent = 0;
        int row = 0;
        QList<int> children;
    };
    /// The root is the first.
    static QList<Node> treeOf(const ContentsListing &listing, const QSet<QString> &edited);
    const Node &nodeAt(const QModelIndex &index) const;

    std::shared_ptr<const ContentsListing> m_listing;
    QList<Node> m_nodes = QList<Node>(1);
    QIcon m_fileIcon;
    QIcon m_folderIcon;
};

} // namespace esparted::gui
