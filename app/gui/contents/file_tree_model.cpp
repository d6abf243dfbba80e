#include "app/gui/contents/file_tree_model.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

#include <QGuiApplication>

#include <algorithm>

namespace esparted::gui {

FileTreeModel::FileTreeModel(QObject *parent)
    : QAbstractItemModel(parent), m_fileIcon(iconOf(Glyph::File, QRgb(0x8c959f))),
      m_folderIcon(iconOf(Glyph::Folder, QRgb(0xe69f00)))
{
}

QList<FileTreeModel::Node> FileTreeModel::treeOf(const ContentsListing &listing, const QSet<QString> &edited)
{
    QList<Node> nodes(1);
    QHash<QString, int> folders;
    const auto add = [&](const QString &path, int parent, bool isFolder) {
        const auto id = static_cast<int>(nodes.size());
        nodes.append({.path = path, .isFolder = isFolder, .parent = parent});
        nodes[parent].children << id;
        if (isFolder)
            folders.insert(path, id);
        return id;
    };
    // SPIFFS can hold both "a" and "a/b", so a file never stands for a folder.
    const auto place = [&](const QString &path, bool isFolder) {
        int parent = 0;
        for (qsizetype end = path.indexOf('/', 1); end > 0; end = path.indexOf('/', end + 1)) {
            const auto known = folders.constFind(path.left(end));
            parent = known != folders.cend() ? *known : add(path.left(end), parent, true);
        }
        return isFolder && folders.contains(path) ? folders[path] : add(path, parent, isFolder);
    };
    for (qsizetype index = 0; index < listing.files.size(); ++index) {
        const StoredFile &file = listing.files[index];
        const int id = place(file.path, file.isFolder);
        nodes[id].file = index;
        const bool isEdited = edited.contains(file.path);
        for (int each = id; each != 0; each = nodes[each].parent) {
            nodes[each].size += file.data.size();
            nodes[each].isEdited |= isEdited;
        }
    }
    for (const QString &path : listing.damaged)
        nodes[place(path, folders.contains(path))].isDamaged = true;

    for (qsizetype id = 0; id < nodes.size(); ++id) {
        QList<int> children = nodes[id].children;
        std::ranges::stable_sort(children, [&](int first, int second) {
            const Node &a = nodes.at(first);
            const Node &b = nodes.at(second);
            return a.isFolder != b.isFolder ? a.isFolder : a.path.compare(b.path, Qt::CaseInsensitive) < 0;
        });
        for (int row = 0; row < children.size(); ++row)
            nodes[children[row]].row = row;
        nodes[id].children = children;
    }
    return nodes;
}

void FileTreeModel::setListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited)
{
    if (listing == m_listing)
        return;
    QList<Node> nodes = treeOf(*listing, edited);
    const auto shape = [](const Node &node) { return std::tie(node.path, node.isFolder); };
    const bool isSameShape = std::ranges::equal(std::as_const(nodes), std::as_const(m_nodes), {}, shape, shape);
    if (!isSameShape)
        beginResetModel();
    m_listing = listing;
    m_nodes = std::move(nodes);
    if (!isSameShape)
        endResetModel();
    else if (rowCount() > 0)
        emit dataChanged(index(0, Name), index(rowCount() - 1, Size), {Qt::DisplayRole});
}

const FileTreeModel::Node &FileTreeModel::nodeAt(const QModelIndex &index) const
{
    return m_nodes.at(index.isValid() ? static_cast<qsizetype>(index.internalId()) : 0);
}

const StoredFile *FileTreeModel::fileAt(const QModelIndex &index) const
{
    const qsizetype file = nodeAt(index).file;
    return file < 0 ? nullptr : &m_listing->files.at(file);
}

QModelIndex FileTreeModel::indexOf(const QString &path) const
{
    const auto found = std::ranges::find(m_nodes, path, &Node::path);
    return path.isEmpty() || found == m_nodes.end() ? QModelIndex()
                                                    : createIndex(found->row, Name, found - m_nodes.begin());
}

QList<StoredFile> FileTreeModel::filesIn(const QStringList &paths) const
{
    const QSet<QString> chosen(paths.begin(), paths.end());
    QList<StoredFile> files = m_listing->files;
    files.removeIf([&](const StoredFile &file) {
        QString path = file.path;
        while (!chosen.contains(path) && path.contains('/'))
            path.truncate(path.lastIndexOf('/'));
        return !chosen.contains(path);
    });
    return files;
}

QModelIndex FileTreeModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, nodeAt(parent).children.at(row)) : QModelIndex();
}

QModelIndex FileTreeModel::parent(const QModelIndex &child) const
{
    const int id = nodeAt(child).parent;
    return id == 0 ? QModelIndex() : createIndex(m_nodes.at(id).row, Name, id);
}

int FileTreeModel::rowCount(const QModelIndex &parent) const
{
    return parent.column() > Name ? 0 : static_cast<int>(nodeAt(parent).children.size());
}

int FileTreeModel::columnCount(const QModelIndex & /*parent*/) const
{
    return ColumnCount;
}

QVariant FileTreeModel::data(const QModelIndex &index, int role) const
{
    const Node &node = nodeAt(index);
    const bool isName = index.column() == Name;
    switch (role) {
    case Qt::DisplayRole:
        if (isName)
            return plainText(node.path.sliced(node.parent == 0 ? 0 : m_nodes.at(node.parent).path.size() + 1)) +
                   (node.isEdited ? " *" : "");
        return node.isDamaged ? Tr::tr("damaged") : node.size == 0 ? "0 B" : sizeForPeople(node.size);
    case Qt::DecorationRole:
        if (!isName)
            return {};
        return node.isDamaged  ? severityIcon(Severity::Error, QGuiApplication::palette())
               : node.isFolder ? m_folderIcon
                               : m_fileIcon;
    case Qt::TextAlignmentRole:
        return QVariant::fromValue((isName ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    case Qt::ToolTipRole:
        return plainToolTip(plainText(node.path));
    case PathRole:
        return node.path;
    case IsFolderRole:
        return node.isFolder;
    default:
        return {};
    }
}

Qt::ItemFlags FileTreeModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags flags = QAbstractItemModel::flags(index);
    flags.setFlag(Qt::ItemNeverHasChildren, !nodeAt(index).isFolder);
    return flags.setFlag(Qt::ItemIsDragEnabled, index.isValid() && !nodeAt(index).isDamaged);
}

} // namespace esparted::gui
