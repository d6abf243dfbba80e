#include "app/gui/contents/file_tree_view.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "model/contents/extraction.h"
#include "model/support/tr.h"

#include <QDrag>
#include <QHeaderView>
#include <QMimeData>
#include <QPainter>

namespace esparted::gui {
namespace {

QString pathAt(const QModelIndex &index)
{
    return index.data(FileTreeModel::PathRole).toString();
}

QString folderAt(const QModelIndex &index)
{
    return pathAt(index.data(FileTreeModel::IsFolderRole).toBool() ? index : index.parent());
}

} // namespace

FileTreeView::FileTreeView(QWidget *parent) : QTreeView(parent)
{
    setAccessibleName(Tr::tr("Files"));
    m_found.setSourceModel(&m_files);
    m_found.setRecursiveFilteringEnabled(true);
    m_found.setDynamicSortFilter(false);
    m_found.setFilterRole(FileTreeModel::PathRole);
    m_found.setFilterCaseSensitivity(Qt::CaseInsensitive);
    setModel(&m_found);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideMiddle);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(FileTreeModel::Name, QHeaderView::Stretch);
    header()->resizeSection(FileTreeModel::Size,
                            fontMetrics().horizontalAdvance(Tr::tr("damaged").leftJustified(9, '0')) + 12);
    connect(this, &QTreeView::expanded, this, [this](const QModelIndex &index) { m_openFolders << pathAt(index); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex &index) { m_openFolders.remove(pathAt(index)); });
}

void FileTreeView::setListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited)
{
    const QString current = pathAt(currentIndex());
    bool wasReset = false;
    const auto watch = connect(&m_files, &QAbstractItemModel::modelReset, this, [&] { wasReset = true; });
    m_files.setListing(listing, edited);
    disconnect(watch);
    if (wasReset) {
        const auto reopen = [this](const auto &self, const QModelIndex &parent) -> void {
            for (int row = 0; row < m_found.rowCount(parent); ++row) {
                const QModelIndex index = m_found.index(row, FileTreeModel::Name, parent);
                if (m_openFolders.contains(pathAt(index))) {
                    expand(index);
                    self(self, index);
                }
            }
        };
        reopen(reopen, {});
        goTo(current);
    }
    viewport()->update();
}

void FileTreeView::search(const QString &text)
{
    const QString current = pathAt(currentIndex());
    const QSignalBlocker quiet(this);
    // A view that is told of each row that comes or goes is slow for thousands.
    m_found.setSourceModel(nullptr);
    m_found.setFilterFixedString(text);
    m_found.setSourceModel(&m_files);
    header()->setSectionResizeMode(FileTreeModel::Name, QHeaderView::Stretch);
    if (!text.isEmpty())
        expandAll();
    goTo(current);
}

void FileTreeView::goTo(const QString &path)
{
    const QModelIndex index = m_found.mapFromSource(m_files.indexOf(path));
    if (index.isValid()) {
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        scrollTo(index);
    }
}

QStringList FileTreeView::selectedPaths() const
{
    QSet<QString> chosen;
    QModelIndexList rows;
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows << m_found.index(row, FileTreeModel::Name, range.parent());
            chosen << pathAt(rows.last());
        }
    }
    QStringList paths;
    for (const QModelIndex &row : std::as_const(rows)) {
        QModelIndex above = row.parent();
        while (above.isValid() && !chosen.contains(pathAt(above)))
            above = above.parent();
        if (!above.isValid())
            addPathsInSight(row, paths);
    }
    paths.removeDuplicates();
    return paths;
}

void FileTreeView::addPathsInSight(const QModelIndex &index, QStringList &paths) const
{
    // All that lies in a folder that matches matches too. Another folder is shown only for what matches in it.
    if (pathAt(index).contains(m_found.filterRegularExpression())) {
        paths << pathAt(index);
        return;
    }
    for (int row = 0; row < m_found.rowCount(index); ++row)
        addPathsInSight(m_found.index(row, FileTreeModel::Name, index), paths);
}

QString FileTreeView::folderUnder(const QPoint &point) const
{
    return folderAt(indexAt(point));
}

QString FileTreeView::currentFolder() const
{
    return selectionModel()->hasSelection() ? folderAt(currentIndex()) : QString();
}

std::unique_ptr<QMimeData> FileTreeView::selectionAsFiles()
{
    const QStringList paths = selectedPaths();
    // What is dragged arrives under its own name, without the folders that all of it lies in.
    QString above = paths.value(0).left(paths.value(0).lastIndexOf('/') + 1);
    while (!std::ranges::all_of(paths, [&](const QString &path) { return path.startsWith(above); }))
        above = above.left(above.chopped(1).lastIndexOf('/') + 1);
    QList<StoredFile> files = m_files.filesIn(paths);
    for (StoredFile &file : files)
        file.path.remove(0, above.size());

    const QTemporaryDir &folder = m_dragged.emplace_back();
    if (!folder.isValid())
        throw Failure(Failure::Io, folder.errorString());
    extractContents(files, folder.path());
    QList<QUrl> urls;
    for (const QFileInfo &entry :
         QDir(folder.path()).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot | QDir::Hidden))
        urls << QUrl::fromLocalFile(entry.filePath());
    auto mime = std::make_unique<QMimeData>();
    mime->setUrls(urls);
    return mime;
}

void FileTreeView::startDrag(Qt::DropActions /*actions*/)
{
    attempt(this, [this] {
        std::unique_ptr<QMimeData> mime = selectionAsFiles();
        auto *drag = new QDrag(this);
        drag->setMimeData(mime.release());
        drag->exec(Qt::CopyAction);
    });
}

void FileTreeView::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    QTreeView::currentChanged(current, previous);
    emit currentFileChanged();
}

void FileTreeView::paintEvent(QPaintEvent *event)
{
    QTreeView::paintEvent(event);
    if (m_found.rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(mutedText(palette()));
    painter.drawText(viewport()->rect().adjusted(8, 8, -8, -8), Qt::AlignCenter | Qt::TextWordWrap,
                     m_files.rowCount() > 0 ? Tr::tr("Nothing matches the search.")
                                            : Tr::tr("No files yet. Drop files or folders here."));
}

} // namespace esparted::gui
