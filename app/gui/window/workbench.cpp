#include "app/gui/window/workbench.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/hairline.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/board_words.h"
#include "model/support/tr.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace esparted::gui {
namespace {

QString counted(const QString &title, qsizetype count)
{
    return count > 0 ? QString("%1 (%2)").arg(title).arg(count) : title;
}

} // namespace

Workbench::Workbench(Document &document, DeviceSession &session, PendingChanges &changes, BoardLink &link,
                     ConsoleSession &consoleSession)
    : board(new BoardCard(session)), source(new LayoutCard(document)), map(new FlashMap(document)),
      grid(new PartitionView(document, link)), contents(new ContentsPanel(document, session, changes, link)),
      problems(new ProblemsPanel(document)), pending(new ChangesPanel(session, changes, link)),
      csv(new CsvPanel(document)), console(new ConsolePanel(consoleSession)), project(new ProjectPanel(document)),
      m_document(document), m_session(session), m_link(link), m_splitter(new QSplitter(Qt::Vertical)),
      m_tabs(new QTabWidget)
{
    m_tabs->setDocumentMode(true);
    m_tabs->tabBar()->setAccessibleName(Tr::tr("Views"));
    m_tabs->addTab(contents, iconOf(Glyph::Folder), Tr::tr("Contents"));
    m_tabs->addTab(problems, {});
    m_tabs->addTab(pending, iconOf(Glyph::Changes), {});
    m_tabs->addTab(csv, iconOf(Glyph::Csv), "CSV");
    m_tabs->addTab(console, iconOf(Glyph::Console), Tr::tr("Console"));
    m_tabs->addTab(project, iconOf(Glyph::Project), Tr::tr("Project"));
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(map);
    m_splitter->addWidget(grid);
    m_splitter->addWidget(m_tabs);
    m_splitter->setStretchFactor(2, 1);
    // The splitter shares out the height, and the tabs' own wishes would make the window taller than a small screen.
    m_tabs->setMinimumSize(1, 8 * fontMetrics().height());
    grid->setMinimumHeight(3 * fontMetrics().height());

    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(sideBar());
    row->addWidget(new Hairline(Qt::Vertical));
    row->addWidget(m_splitter, 1);
    connectViews();
    follow();
}

QWidget *Workbench::sideBar()
{
    auto *cards = new QWidget;
    auto *column = new QVBoxLayout(cards);
    column->setSpacing(20);
    column->addWidget(board);
    column->addWidget(source);
    column->addStretch();
    auto *area = new QScrollArea;
    area->setWidget(cards);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFixedWidth(fontMetrics().horizontalAdvance(QString(27, '0')));
    return area;
}

void Workbench::connectViews()
{
    const auto warn = [this](const QString &message) { emit noticed(Severity::Warning, message); };
    connect(grid->tableModel(), &PartitionTableModel::refused, this, warn);
    connect(csv, &CsvPanel::refused, this, warn);
    connect(source, &LayoutCard::refused, this, warn);
    connect(contents, &ContentsPanel::noticed, this, &Workbench::noticed);
    connect(map, &FlashMap::previewed, grid->tableModel(), &PartitionTableModel::preview);
    connect(m_splitter, &QSplitter::splitterMoved, this, [this] { m_userSetsHeights = true; });

    connect(&m_link, &BoardLink::changed, this, &Workbench::follow);
    connect(&m_document, &Document::changed, this, &Workbench::titleTabs);
    connect(&m_document, &Document::fileChanged, this, &Workbench::follow);
    connect(&m_document, &Document::currentChanged, this, [this](int id) {
        // The table's problems stay while they are worked through, and so do the text and the console.
        const QWidget *tab = m_tabs->currentWidget();
        const bool isMending =
            tab == problems && (problems->hasFocus() || (m_document.isModified() && problemCount() > 0));
        if (id != 0 && m_session.state() && tab != csv && tab != console && !isMending)
            m_tabs->setCurrentWidget(contents);
    });
    connect(board, &BoardCard::bootloaderChosen, this, [this] {
        contents->showBootloader();
        goTo(contents);
    });
    connect(board, &BoardCard::unlistedChosen, this, [this](const Partition &place) {
        contents->showOutsideTable(place);
        goTo(contents);
    });
    connect(problems, &ProblemsPanel::chosen, this, [this](const Diagnostic &diagnostic) {
        if (diagnostic.rowId != 0) {
            grid->goTo(diagnostic.rowId, diagnostic.field);
            grid->setFocus();
        } else if (diagnostic.line > 0) {
            m_tabs->setCurrentWidget(csv);
            csv->goToLine(diagnostic.line);
        }
    });
}

void Workbench::follow()
{
    const std::optional<BoardState> &state = m_session.state();
    const bool isLone = state && state->info.flash.isPartitionImage;
    map->setBoard(m_link.picture());
    problems->setBoard(state ? &state->info : nullptr, m_session.diagnostics(), m_link.misfits());
    grid->setShowsHoldings(state.has_value());
    for (QWidget *view : std::initializer_list<QWidget *>{source, map, grid})
        view->setVisible(!isLone);
    for (QWidget *view : std::initializer_list<QWidget *>{problems, csv, console})
        m_tabs->setTabVisible(m_tabs->indexOf(view), !isLone);
    m_tabs->setTabVisible(m_tabs->indexOf(project), !isLone && m_document.project());
    // Checksums are tested after the first look, so a board can turn out to be broken later.
    const bool boardFails = state && !isLone && bootSummary(state->info).verdict == BootSummary::Fails;
    if (!std::exchange(m_boardFails, boardFails) && boardFails && contents->subject().isEmpty() &&
        m_tabs->currentWidget() == contents)
        m_tabs->setCurrentWidget(problems);
    titleTabs();
    shareHeight();
}

qsizetype Workbench::problemCount() const
{
    return problems->count(Severity::Error) + problems->count(Severity::Warning);
}

void Workbench::titleTabs()
{
    const int index = m_tabs->indexOf(problems);
    const Severity worst = problems->count(Severity::Error) > 0 ? Severity::Error : Severity::Warning;
    m_tabs->setTabText(index, counted(Tr::tr("Problems"), problemCount()));
    const bool isUnchecked =
        m_session.state() && bootSummary(m_session.state()->info).verdict == BootSummary::Unchecked;
    m_tabs->setTabIcon(index, problemCount() > 0 ? severityIcon(worst, palette())
                              : isUnchecked      ? severityIcon(Severity::Note, palette())
                                                 : iconOf(Glyph::Sound));
    m_tabs->setTabText(m_tabs->indexOf(pending), counted(Tr::tr("Changes"), pending->count()));
}

void Workbench::shareHeight()
{
    if (m_userSetsHeights)
        return;
    const int all = height() - 2 * m_splitter->handleWidth();
    const int forMap = qMax(map->minimumSizeHint().height(), qMin(map->sizeHint().height(), all * 3 / 10));
    const int forGrid = qMin(grid->heightOfRows(), (all - forMap) / 2);
    m_splitter->setSizes({forMap, forGrid, all - forMap - forGrid});
}

void Workbench::goTo(QWidget *view)
{
    if (m_tabs->indexOf(view) >= 0)
        m_tabs->setCurrentWidget(view);
    focusOn(view);
}

void Workbench::showWhatMatters()
{
    const bool isLone = m_session.state() && m_session.state()->info.flash.isPartitionImage;
    const bool hasProblems = problemCount() > 0 || !m_session.state();
    m_tabs->setCurrentWidget(hasProblems && !isLone ? static_cast<QWidget *>(problems) : contents);
    focusOn(isLone ? static_cast<QWidget *>(contents) : grid);
}

void Workbench::finishEditing()
{
    grid->finishEditing();
    contents->finishEditing();
}

void Workbench::changeEvent(QEvent *event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        titleTabs();
}

void Workbench::resizeEvent(QResizeEvent *event)
{
    QWidget::resizeEvent(event);
    shareHeight();
}

} // namespace esparted::gui
