#include "app/gui/contents/file_browser.h"

#include "app/gui/common/dropped_files.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "app/gui/contents/file_tree_view.h"
#include "app/gui/contents/file_view.h"
#include "model/contents/rebuild_checks.h"
#include "model/contents/source_files.h"
#include "model/support/tr.h"

#include <QCheckBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace esparted::gui {
namespace {

QString pathIn(const QString &folder, const QString &name)
{
    return folder.isEmpty() ? name : folder + '/' + name;
}

} // namespace

FileBrowser::FileBrowser(QWidget *parent)
    : ContentsBrowser(parent), m_search(searchField(Tr::tr("Search the files"))), m_tree(new FileTreeView),
      m_view(new FileView), m_extract(new QPushButton),
      m_delete(new QPushButton(iconOf(Glyph::Remove), Tr::tr("Delete")))
{
    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_tree);
    splitter->addWidget(m_view);
    splitter->setSizes({2000, 3000});
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(splitter, 1);
    column->addLayout(buttonRow());
    setFocusTarget(this, m_tree);
    setAcceptDrops(true);

    m_tree->addAction(Tr::tr("Delete"), QKeySequence::Delete, m_delete, &QPushButton::click)
        ->setShortcutContext(Qt::WidgetShortcut);
    connect(m_search, &QLineEdit::textChanged, this, [this](const QString &text) {
        finishEditing();
        m_tree->search(text);
        showCurrent();
    });
    connect(m_tree, &FileTreeView::currentFileChanged, this, [this] {
        finishEditing();
        showCurrent();
    });
    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this, &FileBrowser::showCurrent);
    connect(m_view, &FileView::edited, this, [this](const StoredFile &file) {
        ContentEdit edit{.files = {file}};
        if (const StoredFile *seen = m_tree->files().fileAt(m_tree->files().indexOf(file.path)))
            edit.seen << *seen;
        emit edited(edit, Tr::tr("Edit %1.").arg(quotedPaths({file.path})), file.path);
    });
}

void FileBrowser::dragEnterEvent(QDragEnterEvent *event)
{
    dragMoveEvent(event);
}

void FileBrowser::dragMoveEvent(QDragMoveEvent *event)
{
    // A move would have the file manager delete the originals.
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!droppedFiles(*event).isEmpty());
}

void FileBrowser::dropEvent(QDropEvent *event)
{
    const QWidget *list = m_tree->viewport();
    const QPoint point = list->mapFrom(this, event->position().toPoint());
    const QString folder = list->rect().contains(point) ? m_tree->folderUnder(point) : m_tree->currentFolder();
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that a prompt does not hold up the program that the files came from.
    QMetaObject::invokeMethod(
        this, [this, folder, sources = droppedFiles(*event)] { addSources(sources, folder); }, Qt::QueuedConnection);
}

QLayout *FileBrowser::buttonRow()
{
    auto *add = new QPushButton(iconOf(Glyph::Add), Tr::tr("Add Files…"));
    connect(add, &QPushButton::clicked, this,
            [this] { addSources(askOpenPaths(this, Tr::tr("Add Files")), m_tree->currentFolder()); });
    auto *more = new QPushButton(iconOf(Glyph::NewFolder), Tr::tr("New"));
    auto *menu = new QMenu(more);
    menu->addAction(Tr::tr("Empty &File…"), this, [this] { create(false); });
    m_newFolder = menu->addAction(Tr::tr("Empty F&older…"), this, [this] { create(true); });
    menu->addAction(Tr::tr("&Copy of a Folder…"), this, [this] {
        if (const QString folder = askFolder(this, Tr::tr("Add a Folder")); !folder.isEmpty())
            addSources({folder}, m_tree->currentFolder());
    });
    more->setMenu(menu);
    m_extract->setIcon(iconOf(Glyph::Extract));
    m_extract->setText(Tr::tr("Extract"));
    auto *scopes = new QMenu(m_extract);
    QAction *selected = scopes->addAction(Tr::tr("&Selected…"), this, &FileBrowser::extractSelection);
    scopes->addAction(Tr::tr("&All…"), this, [this] {
        finishEditing();
        extract(m_listing->files, m_listing->damaged);
    });
    connect(scopes, &QMenu::aboutToShow, this, [this, selected] { selected->setEnabled(m_delete->isEnabled()); });
    m_extract->setMenu(scopes);
    connect(m_delete, &QPushButton::clicked, this, [this] { remove(m_tree->selectedPaths()); });
    auto *hex = new QCheckBox(Tr::tr("Hex"));
    connect(hex, &QCheckBox::toggled, m_view, &FileView::setShowsHex);

    auto *row = new QHBoxLayout;
    row->addWidget(m_search, 1);
    for (QWidget *button : std::initializer_list<QWidget *>{add, more, m_extract, m_delete, hex})
        row->addWidget(button);
    return row;
}

void FileBrowser::showListing(const std::shared_ptr<const ContentsListing> &listing, const QSet<QString> &edited)
{
    m_listing = listing;
    m_newFolder->setEnabled(listing->format->hasFolders());
    m_extract->setEnabled(!listing->files.isEmpty());
    m_tree->setListing(listing, edited);
    showCurrent();
}

void FileBrowser::finishEditing()
{
    m_view->finishEditing();
}

void FileBrowser::showCurrent()
{
    const bool hasSelection = m_tree->selectionModel()->hasSelection();
    m_delete->setEnabled(hasSelection);
    const bool isDamaged =
        m_listing && m_listing->damaged.contains(m_tree->currentIndex().data(FileTreeModel::PathRole).toString());
    m_view->showFile(m_tree->currentFile(),
                     isDamaged
                         ? Tr::tr("It is damaged, and cannot be read. It can be deleted or replaced.")
                         : Tr::tr("Select a file to see or edit it. Drag files in to add them, and out to copy them."));
}

void FileBrowser::addSources(const QStringList &sources, const QString &folder)
{
    finishEditing();
    ContentEdit edit;
    QStringList paths;
    const bool isRead = attempt(this, [&] {
        for (const QString &source : sources) {
            paths << pathIn(folder, QFileInfo(QDir::cleanPath(source)).fileName());
            edit.files << readSourceFiles(source, paths.last(), Times::Kept);
        }
    });
    if (!isRead || paths.isEmpty())
        return;
    const bool replaces =
        std::ranges::any_of(paths, [this](const QString &path) { return m_tree->files().indexOf(path).isValid(); });
    emit edited(edit, (replaces ? Tr::tr("Add or replace %1.") : Tr::tr("Add %1.")).arg(quotedPaths(paths)));
    m_tree->goTo(paths.first());
}

void FileBrowser::create(bool isFolder)
{
    finishEditing();
    const QString name =
        QInputDialog::getText(this, isFolder ? Tr::tr("New Folder") : Tr::tr("New File"), Tr::tr("Name")).trimmed();
    const QString path = pathIn(m_tree->currentFolder(), name);
    if (name.isEmpty())
        return;
    // An empty file must not take the place of one that is there, under whatever spelling.
    const Qt::CaseSensitivity sensitivity = m_listing->format->ignoresCase() ? Qt::CaseInsensitive : Qt::CaseSensitive;
    const auto isThere = [&](const StoredFile &file) { return file.path.compare(path, sensitivity) == 0; };
    if (std::ranges::none_of(m_listing->files, isThere)) {
        emit edited({.files = {{path, isFolder, {}, QDateTime::currentDateTime()}}},
                    Tr::tr("Add %1.").arg(quotedPaths({path})));
    }
    m_tree->goTo(path);
}

void FileBrowser::extractSelection()
{
    finishEditing();
    const QStringList paths = m_tree->selectedPaths();
    QStringList damaged = m_listing->damaged;
    damaged.removeIf([&](const QString &path) {
        return std::ranges::none_of(paths, [&](const QString &each) { return (path + '/').startsWith(each + '/'); });
    });
    extract(m_tree->files().filesIn(paths), damaged);
}

} // namespace esparted::gui
