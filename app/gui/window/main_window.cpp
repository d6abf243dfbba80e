#include "app/gui/window/main_window.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "app/gui/panels/csv_panel.h"
#include "app/gui/panels/project_panel.h"
#include "app/gui/window/board_commands.h"
#include "app/gui/window/edit_commands.h"
#include "app/gui/window/file_commands.h"
#include "app/gui/window/settings_bar.h"
#include "app/gui/window/view_commands.h"
#include "model/editor/disk_watcher.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/generate/recipe.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace esparted::gui {
namespace {

constexpr int settingsVersion = 1;
enum Tab { ProblemsTab, CsvTab, ProjectTab };

} // namespace

MainWindow::MainWindow(Document &document, DeviceSession &session) : m_workspace{this, document, session}
{
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    m_workspace.link = new BoardLink(document, session, this);
    buildCentre();
    buildDocks();
    buildMenus();
    connectViews();
    connectDisk();
    restoreRememberedState();
    updateTitles();
    m_workspace.grid->setFocus();
}

MainWindow::~MainWindow()
{
    // Losing the focus ends drags and edits, whose signals must find the window whole.
    hide();
}

void MainWindow::buildCentre()
{
    Document &document = m_workspace.document;
    m_workspace.banner = new Banner;
    m_workspace.map = new FlashMap(document);
    m_workspace.grid = new PartitionView(document);
    m_workspace.problems = new ProblemsPanel(document);
    m_csv = new CsvPanel(document);
    m_tabs = new QTabWidget;
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_workspace.problems, {});
    m_tabs->addTab(m_csv, "CSV");
    m_tabs->addTab(new ProjectPanel(document), Tr::tr("Project"));

    m_splitter = new QSplitter(Qt::Vertical);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_workspace.map);
    m_splitter->addWidget(m_workspace.grid);
    m_splitter->addWidget(m_tabs);
    m_splitter->setStretchFactor(1, 3);
    m_splitter->setStretchFactor(2, 1);

    auto *centre = new QWidget;
    auto *column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_workspace.banner);
    column->addWidget(m_splitter, 1);
    setCentralWidget(centre);
}

void MainWindow::buildDocks()
{
    m_workspace.device = new DevicePanel(m_workspace.session);
    m_workspace.inspector = new Inspector(m_workspace.document, m_workspace.session, *m_workspace.link);
    const auto addDock = [this](const QString &name, const QString &title, QWidget *content) {
        auto *dock = new QDockWidget(title);
        dock->setObjectName(name);
        dock->setWidget(content);
        dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
        addDockWidget(Qt::RightDockWidgetArea, dock);
        return dock;
    };
    QDockWidget *device = addDock("device", Tr::tr("Board"), m_workspace.device);
    addDock("inspector", Tr::tr("Inspector"), m_workspace.inspector);
    connect(&m_workspace.session, &DeviceSession::busyChanged, device, &QWidget::show);
}

void MainWindow::buildMenus()
{
    QToolBar *toolBar = addToolBar(Tr::tr("Toolbar"));
    toolBar->setObjectName("toolBar");
    toolBar->setMovable(false);
    toolBar->setToolButtonStyle(Qt::ToolButtonTextOnly);

    m_files = new FileCommands(m_workspace, menuBar()->addMenu(Tr::tr("&File")), toolBar);
    QMenu *edit = menuBar()->addMenu(Tr::tr("&Edit"));
    new EditCommands(m_workspace, edit, menuBar()->addMenu(Tr::tr("&Layout")), toolBar);
    addSettingsControls(toolBar, m_workspace.document, m_workspace.banner);
    new BoardCommands(m_workspace, *m_files, menuBar()->addMenu(Tr::tr("&Board")));

    QMenu *view = menuBar()->addMenu(Tr::tr("&View"));
    addViewCommands(m_workspace, view, toolBar, [this] { emit languageChosen(); });
    const QList<std::pair<QString, QWidget *>> places{{Tr::tr("Flash Map"), m_workspace.map},
                                                      {Tr::tr("Partitions"), m_workspace.grid},
                                                      {Tr::tr("Problems"), m_workspace.problems},
                                                      {Tr::tr("CSV Text"), m_csv},
                                                      {Tr::tr("Partitions on the Board"), m_workspace.device},
                                                      {Tr::tr("Contents"), m_workspace.inspector},
                                                      {Tr::tr("Project"), m_tabs->widget(ProjectTab)}};
    for (int index = 0; index < places.size(); ++index) {
        view->addAction(places[index].first, Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index), this,
                        [this, place = places[index].second] { goTo(place); });
    }
    m_goToProject = view->actions().last();
    view->addSeparator();
    for (const QDockWidget *dock : findChildren<QDockWidget *>())
        view->addAction(dock->toggleViewAction());
    addHelpCommands(this, menuBar()->addMenu(Tr::tr("&Help")));
    for (QAction *action : findChildren<QAction *>()) {
        if (action->text().contains("(&") && action->iconText().contains('('))
            action->setIconText(buttonText(action->text()));
    }
}

void MainWindow::goTo(QWidget *place)
{
    if (m_tabs->indexOf(place) >= 0)
        m_tabs->setCurrentWidget(place);
    if (auto *dock = qobject_cast<QDockWidget *>(place->parentWidget()))
        dock->show();
    place->setFocus(Qt::ShortcutFocusReason);
}

void MainWindow::connectViews()
{
    const Workspace &parts = m_workspace;
    const auto warn = [this](const QString &message) { m_workspace.banner->say(Severity::Warning, message); };
    connect(&parts.document, &Document::changed, this, &MainWindow::updateTitles);
    connect(&parts.document, &Document::fileChanged, this, &MainWindow::updateTitles);
    connect(parts.grid->tableModel(), &PartitionTableModel::refused, this, warn);
    connect(m_csv, &CsvPanel::refused, this, warn);
    connect(parts.inspector, &Inspector::noticed, this,
            [&parts](const QString &message) { parts.banner->say(Severity::Note, message); });
    connect(parts.map, &FlashMap::hint, statusBar(), [this](const QString &text) { statusBar()->showMessage(text); });
    connect(parts.map, &FlashMap::previewed, parts.grid->tableModel(), &PartitionTableModel::preview);
    connect(parts.problems, &ProblemsPanel::chosen, this, [this](const Diagnostic &diagnostic) {
        if (diagnostic.rowId != 0) {
            m_workspace.grid->goTo(diagnostic.rowId, diagnostic.field);
            m_workspace.grid->setFocus();
        } else if (diagnostic.line > 0) {
            m_tabs->setCurrentIndex(CsvTab);
            m_csv->goToLine(diagnostic.line);
        }
    });

    const auto listBoardProblems = [this] {
        m_workspace.problems->setBoardDiagnostics(m_workspace.session.diagnostics());
        updateTitles();
    };
    parts.problems->setBoardDiagnostics(parts.session.diagnostics());
    connect(&parts.session, &DeviceSession::stateChanged, this, listBoardProblems);
    connect(parts.problems, &ProblemsPanel::verifyRequested, &parts.session, &DeviceSession::verify);

    parts.map->setBoard(parts.link->picture());
    connect(parts.link, &BoardLink::changed, this, [&parts] {
        parts.map->setBoard(parts.link->picture());
        if (parts.device->selectedPartitionId() == 0)
            parts.device->selectPartition(parts.link->originOf(parts.document.currentId()).value_or(Partition()).id);
    });
    connect(&parts.document, &Document::currentChanged, this,
            [&parts](int id) { parts.device->selectPartition(parts.link->originOf(id).value_or(Partition()).id); });
    connect(parts.device, &DevicePanel::partitionSelected, this, [&parts](int id) {
        const int row = parts.link->rowOf(id);
        if (row != 0)
            parts.document.setCurrentId(row);
        parts.inspector->showOnBoard(row != 0 ? 0 : id);
    });
}

void MainWindow::connectDisk()
{
    auto *watcher = new DiskWatcher(m_workspace.document, this);
    connect(watcher, &DiskWatcher::noticed, this,
            [this](const QString &message) { m_workspace.banner->say(Severity::Note, message); });
    connect(watcher, &DiskWatcher::conflicted, this, [this] {
        m_workspace.banner->say(
            Severity::Warning, Tr::tr("The file changed on disk, and you have edits here. Reloading can be undone."),
            {{Tr::tr("Reload"), [this] { attempt(this, [this] { m_workspace.document.reload(); }); }}});
    });
}

void MainWindow::updateTitles()
{
    const Document &document = m_workspace.document;
    const QString name = document.path().isEmpty() ? Tr::tr("Untitled") : QFileInfo(document.path()).fileName();
    setWindowTitle(plainTitle(name) + "[*] – ESParted");
    setWindowModified(document.isModified());

    const qsizetype errors = m_workspace.problems->count(Severity::Error);
    const qsizetype warnings = m_workspace.problems->count(Severity::Warning);
    m_tabs->setTabText(ProblemsTab, Tr::tr("Problems") +
                                        (errors + warnings > 0 ? QString(" (%1)").arg(errors + warnings) : QString()));
    m_tabs->setTabIcon(ProblemsTab, errors + warnings > 0
                                        ? severityIcon(errors > 0 ? Severity::Error : Severity::Warning, palette())
                                        : QIcon());
    m_tabs->setTabVisible(ProjectTab, document.project().has_value());
    m_goToProject->setEnabled(document.project().has_value());
}

void MainWindow::open(const QString &path)
{
    m_files->openAnything(path);
}

void MainWindow::restoreRememberedState()
{
    const QSettings settings;
    const int line = fontMetrics().height();
    resize(QSize(90 * line, 54 * line).boundedTo(screen()->availableSize() - QSize(line, 3 * line)));
    m_splitter->setSizes({9 * line, 19 * line, 10 * line});
    // Below its minimum, the dock would widen at the first click and move the map under the pointer.
    const int dockWidth = qMax(m_workspace.device->minimumSizeHint().width(),
                               qMin(fontMetrics().averageCharWidth() * 50, width() * 2 / 7));
    const QList<QDockWidget *> docks = findChildren<QDockWidget *>();
    resizeDocks(docks, {dockWidth, dockWidth}, Qt::Horizontal);
    resizeDocks(docks, {290, 340}, Qt::Vertical);
    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/state").toByteArray(), settingsVersion);
    m_splitter->restoreState(settings.value("window/splitter").toByteArray());
}

void MainWindow::rememberState() const
{
    QSettings settings;
    settings.setValue("version", settingsVersion);
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState(settingsVersion));
    settings.setValue("window/splitter", m_splitter->saveState());
    settings.setValue("linkedSlots", m_workspace.document.linkedSlots());
}

void MainWindow::changeEvent(QEvent *event)
{
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && m_goToProject != nullptr)
        updateTitles();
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
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    // Later, so that a prompt does not hold up the program that the files came from.
    const auto openAll = [this, urls = event->mimeData()->urls()] {
        for (const QUrl &url : urls) {
            if (url.isLocalFile())
                open(url.toLocalFile());
        }
    };
    QMetaObject::invokeMethod(this, openAll, Qt::QueuedConnection);
    event->acceptProposedAction();
}

Design startingDesign()
{
    return designFromRecipe({.fileSystem = subtype::littlefs, .fileSystemSize = 960 * KB}, {.flashSize = 4 * MB});
}

} // namespace esparted::gui
