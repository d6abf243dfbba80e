#include "app/gui/window/main_window.h"

#include "app/gui/commands/connection_commands.h"
#include "app/gui/commands/contents_commands.h"
#include "app/gui/commands/edit_commands.h"
#include "app/gui/commands/firmware_commands.h"
#include "app/gui/commands/repair_commands.h"
#include "app/gui/commands/view_commands.h"
#include "app/gui/common/colors.h"
#include "app/gui/common/dropped_files.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/hairline.h"
#include "app/gui/common/primary_button.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/progress_row.h"
#include "app/gui/start/start_page.h"
#include "model/editor/disk_watcher.h"
#include "model/support/tr.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDialog>
#include <QFileInfo>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace esparted::gui {
namespace {

constexpr int settingsVersion = 1;

} // namespace

MainWindow::MainWindow(Document &document, DeviceSession &session, PendingChanges &changes)
    : m_link(document, session, changes),
      m_console(session), m_workspace{this,        document,
                                      session,     changes,
                                      m_link,      m_console,
                                      *new Banner, *new Workbench(document, session, changes, m_link, m_console),
                                      m_rules},
      m_header(new QWidget), m_toolBar(new QToolBar(Tr::tr("Toolbar"))), m_apply(new PrimaryButton),
      m_pages(new QStackedWidget), m_start(new StartPage)
{
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    buildCentre();
    buildMenus();
    connectViews();
    connectDisk();
    restoreRememberedState();
    m_start->showRecent(recentPaths());
    follow();
    focusOn(m_pages->currentWidget());
}

MainWindow::~MainWindow()
{
    // Losing the focus ends drags and edits, whose signals must find the window whole.
    hide();
    // The views and the commands use members, which would otherwise go first.
    const QObjectList parts = children();
    for (QObject *part : parts) {
        if (part == centralWidget() || qobject_cast<QDialog *>(part) != nullptr)
            delete part;
    }
}

void MainWindow::buildCentre()
{
    m_toolBar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    m_toolBar->setIconSize({24, 24});
    // Beside the tool bar, so that a narrow window never hides it.
    auto *tools = new QHBoxLayout;
    tools->setContentsMargins(4, 0, 10, 0);
    tools->addWidget(m_toolBar, 1);
    tools->addWidget(m_apply);
    auto *header = new QVBoxLayout(m_header);
    header->setContentsMargins({});
    header->setSpacing(0);
    header->addLayout(tools);
    header->addWidget(new Hairline(Qt::Horizontal));
    m_pages->addWidget(m_start);
    m_pages->addWidget(&m_workspace.views);
    setFocusTarget(&m_workspace.views, m_workspace.views.grid);

    auto *centre = new QWidget;
    auto *column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_header);
    column->addWidget(&m_workspace.banner);
    column->addWidget(m_pages, 1);
    setCentralWidget(centre);
    statusBar()->addPermanentWidget(new ProgressRow(m_workspace.session));
}

void MainWindow::buildMenus()
{
    m_files = new FileCommands(m_workspace, menuBar()->addMenu(Tr::tr("&File")), m_toolBar, *m_start);
    QMenu *edit = menuBar()->addMenu(Tr::tr("&Edit"));
    new EditCommands(m_workspace, edit, menuBar()->addMenu(Tr::tr("&Layout")), m_toolBar);
    QMenu *partition = menuBar()->addMenu(Tr::tr("&Partition"));
    buildBoardMenu(menuBar()->addMenu(Tr::tr("&Board")), partition);
    addViewCommands(m_workspace, menuBar()->addMenu(Tr::tr("&View")), [this] { emit languageChosen(); });
    addHelpCommands(this, menuBar()->addMenu(Tr::tr("&Help")));
    for (QAction *action : findChildren<QAction *>()) {
        if (action->text().contains("(&") && action->iconText().contains('('))
            action->setIconText(buttonText(action->text()));
    }
}

void MainWindow::buildBoardMenu(QMenu *menu, QMenu *partitionMenu)
{
    new ContentsCommands(m_workspace, partitionMenu);
    auto *table = new BoardTable(m_workspace, *m_files);
    auto *connection = new ConnectionCommands(m_workspace, *table, menu);
    menu->addSeparator();
    auto *apply = new ApplyCommands(m_workspace, *table, menu);
    menu->addSeparator();
    auto *firmware = new FirmwareCommands(m_workspace, *apply, menu);
    new RepairCommands(m_workspace, *m_files, *table, menu);
    m_toolBar->addSeparator();
    m_toolBar->addAction(firmware->installAction());

    connect(m_start, &StartPage::portChosen, connection, &ConnectionCommands::connectTo);
    connect(m_files, &FileCommands::imageChosen, connection, &ConnectionCommands::connectTo);
    connect(m_files, &FileCommands::firmwareChosen, firmware, &FirmwareCommands::install);
    connect(m_apply, &QPushButton::clicked, apply->applyAction(), &QAction::trigger);
    connect(apply->applyAction(), &QAction::enabledChanged, m_apply, &QWidget::setEnabled);
    m_apply->setEnabled(apply->applyAction()->isEnabled());
}

void MainWindow::connectViews()
{
    Banner *banner = &m_workspace.banner;
    const Workbench &views = m_workspace.views;
    const auto note = [banner](const QString &message) { banner->say(Severity::Note, message); };
    connect(&views, &Workbench::noticed, banner,
            [banner](Severity severity, const QString &text) { banner->say(severity, text); });
    connect(&m_workspace.session, &DeviceSession::noticed, banner, note);
    // Queued, so that it comes after the greeting.
    connect(&m_workspace.changes, &PendingChanges::noticed, banner, note, Qt::QueuedConnection);
    connect(views.map, &FlashMap::hint, statusBar(), [this](const QString &text) { statusBar()->showMessage(text); });
    connect(&m_ports, &PortWatcher::changed, m_start, &StartPage::showPorts);
    connect(&m_ports, &PortWatcher::changed, views.board, &BoardCard::showPorts);

    connect(&m_workspace.document, &Document::changed, m_header, [this] { follow(); });
    connect(&m_workspace.document, &Document::fileChanged, m_header, [this] { follow(); });
    connect(&m_workspace.session, &DeviceSession::busyChanged, m_header, [this] { follow(); });
    connect(&m_console, &ConsoleSession::changed, m_header, [this] { follow(); });
    connect(views.pending, &ChangesPanel::changed, m_header, [this] { follow(); });
    connect(views.contents, &ContentsPanel::shown, &m_rules, &ActionRules::refresh);
}

void MainWindow::connectDisk()
{
    auto *watcher = new DiskWatcher(m_workspace.document, this);
    connect(watcher, &DiskWatcher::noticed, this,
            [this](const QString &message) { m_workspace.banner.say(Severity::Note, message); });
    connect(watcher, &DiskWatcher::conflicted, this, [this] {
        m_workspace.banner.say(
            Severity::Warning, Tr::tr("The file changed on disk, and you have edits here. Reloading can be undone."),
            {{Tr::tr("Reload"), [this] { attempt(this, [this] { m_workspace.document.reload(); }); }}});
    });
}

void MainWindow::follow()
{
    const Document &document = m_workspace.document;
    const DeviceSession &session = m_workspace.session;
    // Text that was deleted to the last letter can still be typed or undone.
    const bool isOpen =
        session.state() || !document.isBlank() || m_workspace.document.undoStack()->count() > 0 || m_console.isOn();
    QWidget *page = isOpen ? static_cast<QWidget *>(&m_workspace.views) : m_start;
    if (m_pages->currentWidget() != page) {
        m_start->showRecent(recentPaths());
        m_pages->setCurrentWidget(page);
        focusOn(page);
    }
    m_header->setVisible(isOpen);
    m_ports.setWatching(!session.state() && !session.isBusy());
    m_console.setAssumedChip(document.design().settings.chip);

    QString name = document.path().isEmpty() ? Tr::tr("Untitled") : QFileInfo(document.path()).fileName();
    if (session.state() && (document.isFromBoard() || document.isBlank())) {
        const FlashInfo &flash = session.state()->info.flash;
        name = flash.isImageFile ? QFileInfo(flash.location).fileName() : flash.location;
    }
    setWindowTitle(isOpen ? plainTitle(name) + "[*] – ESParted" : "ESParted[*]");
    setWindowModified(document.isModified() || m_workspace.changes.hasWishes());

    const qsizetype count = m_workspace.views.pending->count();
    m_apply->setText(count == 0   ? Tr::tr("Apply")
                     : count == 1 ? Tr::tr("Apply 1 Change")
                                  : Tr::tr("Apply %1 Changes").arg(count));
    m_apply->setToolTip(
        session.state() ? Tr::tr("Shows what the pending changes would do to the board, before anything is written.")
                        : Tr::tr("Connect a board first, or open a flash image."));
    m_rules.refresh();
}

void MainWindow::open(const QString &path)
{
    m_files->openAnything(path);
}

void MainWindow::restoreRememberedState()
{
    const int line = fontMetrics().height();
    resize(QSize(90 * line, 54 * line).boundedTo(screen()->availableSize() - QSize(line, 3 * line)));
    restoreGeometry(QSettings().value("window/geometry").toByteArray());
}

void MainWindow::rememberState() const
{
    QSettings settings;
    settings.setValue("version", settingsVersion);
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("linkedSlots", m_workspace.document.linkedSlots());
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    const bool mayStop =
        !m_workspace.session.isBusy() ||
        confirm(this, Tr::tr("Work on the board is under way."),
                Tr::tr("If this is interrupted, it can be finished or undone at the next connection."), Tr::tr("Quit"));
    event->setAccepted(mayStop && m_files->mayDiscard());
    if (event->isAccepted())
        rememberState();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    // A move would have the file manager delete the originals.
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!droppedFiles(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent *event)
{
    // Later, so that a prompt does not hold up the program that the files came from.
    const auto openAll = [this, paths = droppedFiles(*event)] {
        for (const QString &path : paths)
            open(path);
    };
    QMetaObject::invokeMethod(this, openAll, Qt::QueuedConnection);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace esparted::gui
