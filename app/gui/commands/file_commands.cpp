#include "app/gui/commands/file_commands.h"

#include "app/gui/common/focus.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "app/gui/start/new_dialog.h"
#include "app/gui/start/start_page.h"
#include "device/flash/partition_image.h"
#include "model/image/built_binary.h"
#include "model/image/file_kind.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QToolBar>

namespace esparted::gui {

QStringList recentPaths()
{
    return QSettings().value("recent").toStringList();
}

void rememberRecent(const QString &path)
{
    constexpr int mostRecent = 10;
    QStringList paths = recentPaths();
    paths.removeAll(path);
    QSettings().setValue("recent", (QStringList{path} + paths).mid(0, mostRecent));
}

FileCommands::FileCommands(const Workspace &workspace, QMenu *menu, QToolBar *toolBar, StartPage &start)
    : QObject(workspace.window), m_workspace(workspace), m_document(workspace.document), m_window(workspace.window)
{
    const auto openChosen = [this](const QString &path) {
        if (!path.isEmpty())
            openAnything(path);
    };
    QAction *create =
        menu->addAction(iconOf(Glyph::New), Tr::tr("&New…"), QKeySequence::New, this, &FileCommands::createNew);
    QAction *open = menu->addAction(iconOf(Glyph::Open), Tr::tr("&Open…"), QKeySequence::Open, this, [=, this] {
        openChosen(askOpenPath(m_window, Tr::tr("Open"), Tr::tr("Tables and images (*.csv *.bin *.img *.yaml)")));
    });
    QAction *openProject =
        menu->addAction(iconOf(Glyph::Project), Tr::tr("Open &Project…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this,
                        [=, this] { openChosen(askFolder(m_window, Tr::tr("Open a Project"))); });
    start.addStart(open, Tr::tr("Open a File…"), Tr::tr("A table, an app, or an image of a flash or a partition"));
    start.addStart(openProject, Tr::tr("Open a Project…"), Tr::tr("ESP-IDF, Arduino, PlatformIO, Rust or ESPHome"));
    start.addStart(create, Tr::tr("New Layout…"), Tr::tr("From a preset, or from what your firmware needs"));
    QMenu *recent = menu->addMenu(Tr::tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(recent); });
    const auto addForLayout = [this](QAction *action) {
        return m_workspace.rules.enableWhen([this] { return m_workspace.hasLayout() && !m_document.isBlank(); },
                                            action);
    };
    menu->addAction(Tr::tr("Check a Built App or &Bootloader…"), this, [this] {
        if (const QString path = askOpenPath(m_window, Tr::tr("Check a Built App or Bootloader"), imageFilter());
            !path.isEmpty())
            takeBinary(path);
    });
    menu->addSeparator();
    QAction *saveAction = addForLayout(
        menu->addAction(iconOf(Glyph::Save), Tr::tr("&Save"), QKeySequence::Save, this, &FileCommands::save));
    saveAction->setToolTip(Tr::tr("Saves the layout as a CSV. The board changes only with Apply."));
    addForLayout(menu->addAction(Tr::tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileCommands::saveAs));
    addForLayout(
        menu->addAction(Tr::tr("&Export Binary Table…"), Qt::CTRL | Qt::Key_E, this, &FileCommands::exportBinary));
    addForLayout(menu->addAction(Tr::tr("Export &Map…"), this, &FileCommands::exportMap));
    menu->addSeparator();
    workspace.rules.enableWhen([this] { return !m_workspace.session.isBusy(); },
                               menu->addAction(Tr::tr("&Close"), Qt::CTRL | Qt::Key_W, this, &FileCommands::closeAll));
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, m_window, &QWidget::close)->setMenuRole(QAction::QuitRole);
    toolBar->addActions({create, open, saveAction});

    connect(&start, &StartPage::recentChosen, this, &FileCommands::openAnything);
    connect(workspace.views.source, &LayoutCard::environmentChosen, this, [this](const QString &name) {
        if (name != m_document.project()->environment)
            openTable(QString(m_document.project()->folder), name);
        m_workspace.views.source->follow();
        focusOn(m_workspace.views.source);
    });
    connect(&m_document, &Document::fileChanged, this, [this] {
        const std::optional<Project> &project = m_document.project();
        if (project && !project->tablePath.isEmpty() && m_workspace.banner.message() == project->adviceOnOwnTable())
            m_workspace.banner.hide();
    });
}

void FileCommands::openAnything(const QString &path)
{
    const FileKind kind = kindOfFile(path);
    if (!path.endsWith(".csv", Qt::CaseInsensitive) && QFileInfo(path).isFile() && namesPartitionImage(path))
        emit imageChosen(path);
    else if (kind == FileKind::FlashImage)
        openImage(path);
    else if (kind == FileKind::Firmware)
        takeBinary(path);
    else
        openTable(path);
}

void FileCommands::openImage(const QString &path)
{
    if (!m_workspace.hasWholeBoard() || m_workspace.session.state()->info.flash.isImageFile) {
        emit imageChosen(path);
        return;
    }
    m_workspace.banner.say(Severity::Note,
                           Tr::tr("%1 is an image of a flash.").arg(plainText(QFileInfo(path).fileName())),
                           {{Tr::tr("Install It on the Board…"), [this, path] { emit firmwareChosen(path); }},
                            {Tr::tr("Disconnect, and Open It"), [this, path] { emit imageChosen(path); }}});
}

void FileCommands::closeAll()
{
    if (!mayDiscard())
        return;
    m_workspace.console.stop();
    m_document.close();
    m_workspace.banner.hide();
    if (m_workspace.session.state())
        m_workspace.session.disconnectBoard();
}

void FileCommands::openTable(const QString &path, const QString &environment)
{
    if (!mayDiscard() || !attempt(m_window, [&] { m_document.open(path, environment); }))
        return;
    begin();
    rememberRecent(QFileInfo(path).absoluteFilePath());
    if (const std::optional<Project> &project = m_document.project(); project && !project->notices.isEmpty()) {
        m_workspace.banner.say(Severity::Warning, project->notices.join(' '));
    } else if (project && m_document.path().isEmpty()) {
        m_workspace.banner.say(Severity::Note, project->adviceOnOwnTable());
    }
    const bool flashIsGuessed = !m_document.project() || !m_document.project()->settings.flashSize;
    if (const qint64 size = m_document.design().settings.flashEnd(); flashIsGuessed && size > 4 * MB) {
        m_workspace.banner.say(
            Severity::Note,
            Tr::tr("This table needs %1 of flash or more. If your board has less, choose its size at the left.")
                .arg(sizeForPeople(size)));
    }
    if (const QString renamed = m_document.renamedRowsNotice(); !renamed.isEmpty())
        m_workspace.banner.say(Severity::Warning, renamed);
}

void FileCommands::takeBinary(const QString &path)
{
    attempt(m_window, [&] {
        const BinaryFile file = readBinaryFile(path);
        if (m_document.isBlank() && !m_workspace.session.state())
            m_document.start(startingDesign());
        Design design = m_document.design();
        adoptBinary(design.settings, file, file.isApp());
        m_document.change(Tr::tr("Check %1").arg(plainText(QFileInfo(path).fileName())), design);
        m_workspace.views.contents->showFile(file.built.path);
        m_workspace.views.goTo(m_workspace.views.contents);
        if (m_workspace.hasWholeBoard() && file.isApp()) {
            m_workspace.banner.say(Severity::Note, Tr::tr("The layout is now checked against this app."),
                                   {{Tr::tr("Install It on the Board…"), [this, path] { emit firmwareChosen(path); }}});
        }
        if (design.settings.chip != file.image.header.chip)
            m_workspace.banner.say(Severity::Warning,
                                   Tr::tr("This image is for the %1, not the %2.")
                                       .arg(file.image.header.chip->name, design.settings.chip->name));
    });
}

void FileCommands::createNew()
{
    NewDialog dialog(m_document.design().settings, m_window);
    if (dialog.exec() != QDialog::Accepted || !mayDiscard())
        return;
    m_document.startUnsaved(dialog.design());
    begin();
}

void FileCommands::begin()
{
    m_workspace.banner.hide();
    m_workspace.views.map->resetZoom();
    m_workspace.views.showWhatMatters();
    if (const std::optional<BoardState> &state = m_workspace.session.state();
        state && state->info.flash.isPartitionImage)
        m_workspace.session.disconnectBoard();
}

bool FileCommands::mayDiscard()
{
    if (!m_workspace.mayDropChanges())
        return false;
    if (!m_document.isModified())
        return true;
    const auto answer =
        QMessageBox::warning(m_window, "ESParted", Tr::tr("The table has unsaved changes."),
                             QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Save ? save() : answer == QMessageBox::Discard;
}

bool FileCommands::save()
{
    m_workspace.views.finishEditing();
    if (m_document.path().isEmpty())
        return saveAs();
    if (m_document.differsOnDisk() && !confirm(m_window, Tr::tr("Another program has changed the file."),
                                               Tr::tr("Saving replaces its changes."), Tr::tr("&Replace")))
        return false;
    return attempt(m_window, [&] { m_document.saveAs(m_document.path()); });
}

bool FileCommands::saveAs()
{
    m_workspace.views.finishEditing();
    const QString path =
        askSavePath(m_window, Tr::tr("Save As"), Tr::tr("Partition tables (*.csv)"), suggestedPath("csv"));
    if (path.isEmpty() || !attempt(m_window, [&] { m_document.saveAs(path); }))
        return false;
    rememberRecent(m_document.path());
    return true;
}

void FileCommands::exportBinary()
{
    m_workspace.views.finishEditing();
    if (m_workspace.objectsToErrors())
        return;
    const QString path = askSavePath(m_window, Tr::tr("Export the Binary Table"), imageFilter(), suggestedPath("bin"));
    if (!path.isEmpty() && attempt(m_window, [&] { m_document.exportBinary(path); }))
        reportExport(path);
}

void FileCommands::exportMap()
{
    const QString path =
        askSavePath(m_window, Tr::tr("Export the Map"), "PNG (*.png);;PDF (*.pdf)", suggestedPath("png"));
    if (!path.isEmpty() && attempt(m_window, [&] { m_workspace.views.map->exportTo(path); }))
        reportExport(path);
}

void FileCommands::reportExport(const QString &path)
{
    m_workspace.banner.say(Severity::Note, Tr::tr("Exported to %1.").arg(shownPath(path)));
}

QString FileCommands::suggestedPath(const QString &suffix) const
{
    const QFileInfo file(m_document.path());
    if (!m_document.path().isEmpty())
        return file.dir().filePath(file.completeBaseName() + '.' + suffix);
    return m_document.project() ? m_document.project()->path("partitions." + suffix) : "partitions." + suffix;
}

void FileCommands::listRecent(QMenu *menu)
{
    menu->clear();
    for (const QString &path : recentPaths())
        menu->addAction(withoutMnemonic(shownPath(path)), this, [this, path] { openAnything(path); });
    if (menu->isEmpty())
        menu->addAction(Tr::tr("None"))->setEnabled(false);
}

} // namespace esparted::gui
