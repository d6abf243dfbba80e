#pragma once

#include "model/contents/contents.h"

#include <QMap>

namespace esparted {

/// The paths of a file system as its format compares them, for trying out additions before any is made.
class FileTree {
public:
    /// Damaged files count as there. `contents` must outlive the tree.
    explicit FileTree(const Contents &contents);

    /// The path as it is stored. Slashes around `path` do not matter.
    std::optional<QString> find(const QString &path) const;
    bool isFolder(const QString &path) const;
    /// All below a folder.
    QStringList within(const QString &folder) const;

    void remove(const QString &path);
    /// Returns why it cannot be added, as a sentence; then nothing has changed.
    QString add(const StoredFile &file);

    /// For Contents::changeFiles().
    const QList<StoredFile> &added() const { return m_added; }
    /// Empty folders that were added to a format that has none.
    QStringList droppedFolders() const;

private:
    struct Item {
        QString path;
        bool isFolder = false;
        QString addedAs; ///< The spelling with which add() reached it.
    };

    QString keyOf(const QString &path) const;
    QString whyNotNew(const QString &path, bool isFolder) const;
    QString whyNotReused(const Item &item, const QString &path, bool isFolder) const;

    const Contents &m_contents;
    QMap<QString, Item> m_items;
    QList<StoredFile> m_added;
    QStringList m_addedFolders;
};

} // namespace esparted
