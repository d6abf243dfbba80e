#include "app/gui/window/file_commands.h"

#include "app/gui/common/prompts.h"
#include "app/gui/window/new_dialog.h"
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

FileCommands::FileCommands(const Workspace &workspace, QMenu *menu, QToolBar *toolBar)
    : QObject(workspace.window), m_workspace(workspace), m_document(workspace.document), m_window(workspace.window)
{
    const auto openChosen = [this](const QString &path) {
        if (!path.isEmpty())
            openAnything(path);
    };
    toolBar->addAction(menu->addAction(Tr::tr("&New…"), QKeySequence::New, this, &FileCommands::createNew));
    toolBar->addAction(menu->addAction(Tr::tr("&Open…"), QKeySequence::Open, this, [=, this] {
        openChosen(askOpenPath(m_window, Tr::tr("Open"), Tr::tr("Tables and images (*.csv *.bin)")));
    }));
    menu->addAction(Tr::tr("Open &Project…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this, [=, this] {
        openChosen(askFolder(m_window, Tr::tr("Open an ESP-IDF, PlatformIO or Arduino Project")));
    });
    QMenu *recent = menu->addMenu(Tr::tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(recent); });
    menu->addAction(Tr::tr("Check a Built App or &Bootloader…"), this, [this] {
        if (const QString path = askOpenPath(m_window, Tr::tr("Check a Built App or Bootloader"), imageFilter());
            !path.isEmpty())
            takeBinary(path);
    });
    menu->addSeparator();
    toolBar->addAction(menu->addAction(Tr::tr("&Save"), QKeySequence::Save, this, &FileCommands::save));
    menu->addAction(Tr::tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileCommands::saveAs);
    menu->addAction(Tr::tr("&Export Binary Table…"), Qt::CTRL | Qt::Key_E, this, &FileCommands::exportBinary);
    menu->addAction(Tr::tr("Export &Map…"), this, &FileCommands::exportMap);
    menu->addSeparator();
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, m_window, &QWidget::close)->setMenuRole(QAction::QuitRole);

    connect(&m_document, &Document::fileChanged, this, [this] {
        const std::optional<Project> &project = m_document.project();
        if (project && !project->tablePath.isEmpty() && m_workspace.banner->message() == project->adviceOnOwnTable())
            m_workspace.banner->hide();
    });
}

void FileCommands::openAnything(const QString &path)
{
    switch (kindOfFile(path)) {
    case FileKind::FlashImage:
        m_workspace.session.connectTo({.image = path});
        break;
    case FileKind::Firmware:
        takeBinary(path);
        break;
    case FileKind::Other:
        openTable(path);
        break;
    }
}

void FileCommands::openTable(const QString &path)
{
    if (!mayDiscard() || !attempt(m_window, [&] { m_document.open(path); }))
        return;
    m_workspace.banner->hide();
    m_workspace.map->resetZoom();
    remember(QFileInfo(path).absoluteFilePath());
    if (const std::optional<Project> &project = m_document.project(); project && !project->notices.isEmpty()) {
        m_workspace.banner->say(Severity::Warning, project->notices.join(' '));
    } else if (project && m_document.path().isEmpty()) {
        m_workspace.banner->say(Severity::Note, project->adviceOnOwnTable());
    }
    const bool flashIsGuessed = !m_document.project() || !m_document.project()->settings.flashSize;
    if (const qint64 size = m_document.design().settings.flashEnd(); flashIsGuessed && size > 4 * MB) {
        m_workspace.banner->say(
            Severity::Note,
            Tr::tr("This table needs %1 of flash or more. If your board has less, choose its size in the toolbar.")
                .arg(sizeForPeople(size)));
    }
    if (const QString renamed = m_document.renamedRowsNotice(); !renamed.isEmpty())
        m_workspace.banner->say(Severity::Warning, renamed);
}

void FileCommands::takeBinary(const QString &path)
{
    attempt(m_window, [&] {
        const BinaryFile file = readBinaryFile(path);
        Design design = m_document.design();
        adoptBinary(design.settings, file, file.isApp());
        m_document.change(Tr::tr("Check %1").arg(plainText(QFileInfo(path).fileName())), design);
        m_workspace.inspector->showFile(file.built.path);
        if (design.settings.chip != file.image.header.chip)
            m_workspace.banner->say(Severity::Warning,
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
    m_workspace.banner->hide();
    m_workspace.map->resetZoom();
}

bool FileCommands::mayDiscard()
{
    m_workspace.grid->finishEditing();
    if (!m_document.isModified())
        return true;
    const auto answer =
        QMessageBox::warning(m_window, "ESParted", Tr::tr("The table has unsaved changes."),
                             QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Save ? save() : answer == QMessageBox::Discard;
}

bool FileCommands::save()
{
    m_workspace.grid->finishEditing();
    if (m_document.path().isEmpty())
        return saveAs();
    if (m_document.differsOnDisk() && !confirm(m_window, Tr::tr("Another program has changed the file."),
                                               Tr::tr("Saving replaces its changes."), Tr::tr("&Replace")))
        return false;
    return attempt(m_window, [&] { m_document.saveAs(m_document.path()); });
}

bool FileCommands::saveAs()
{
    m_workspace.grid->finishEditing();
    const QString path =
        askSavePath(m_window, Tr::tr("Save As"), Tr::tr("Partition tables (*.csv)"), suggestedPath("csv"));
    if (path.isEmpty() || !attempt(m_window, [&] { m_document.saveAs(path); }))
        return false;
    remember(m_document.path());
    return true;
}

void FileCommands::exportBinary()
{
    m_workspace.grid->finishEditing();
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
    if (!path.isEmpty() && attempt(m_window, [&] { m_workspace.map->exportTo(path); }))
        reportExport(path);
}

void FileCommands::reportExport(const QString &path)
{
    m_workspace.banner->say(Severity::Note, Tr::tr("Exported to %1.").arg(shownPath(path)));
}

QString FileCommands::suggestedPath(const QString &suffix) const
{
    const QFileInfo file(m_document.path());
    if (!m_document.path().isEmpty())
        return file.dir().filePath(file.completeBaseName() + '.' + suffix);
    return m_document.project() ? m_document.project()->path("partitions." + suffix) : "partitions." + suffix;
}

void FileCommands::remember(const QString &path)
{
    constexpr int mostRecent = 10;
    QSettings settings;
    QStringList paths = settings.value("recent").toStringList();
    paths.removeAll(path);
    settings.setValue("recent", (QStringList{path} + paths).mid(0, mostRecent));
}

void FileCommands::listRecent(QMenu *menu)
{
    menu->clear();
    for (const QString &path : QSettings().value("recent").toStringList())
        menu->addAction(withoutMnemonic(shownPath(path)), this, [this, path] { openTable(path); });
    if (menu->isEmpty())
        menu->addAction(Tr::tr("None"))->setEnabled(false);
}

} // namespace esparted::gui
