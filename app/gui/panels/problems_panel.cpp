#include "app/gui/panels/problems_panel.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "app/gui/panels/plain_header.h"
#include "device/plan/remedies.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"
#include "model/table/problems.h"
#include "model/table/rules/fixes.h"
#include "model/table/size_text.h"

#include <QPushButton>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

#include <algorithm>
#include <numeric>

namespace esparted::gui {
namespace {

enum ProblemColumn { MessageColumn, FixColumn };

// Each fix is tried before it is offered, so a huge broken file gets fewer.
constexpr int mostListed = 200;
constexpr int mostFixes = 30;

/// A tree measures its rows without telling them their width, so they would never wrap.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView *view) : QStyledItemDelegate(view), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem sized = option;
        sized.rect = {0, 0, m_view->columnWidth(index.column()), m_view->height()};
        return QStyledItemDelegate::sizeHint(sized, index);
    }

private:
    const QTreeView *m_view;
};

/// Unreadable cells come first, since no fix can move partitions until they are corrected.
QList<int> inOrderOfUrgency(const Diagnostics &diagnostics)
{
    QList<int> indexes(diagnostics.size());
    std::iota(indexes.begin(), indexes.end(), 0);
    std::ranges::stable_sort(indexes, {}, [&](int index) {
        const Diagnostic &diagnostic = diagnostics[index];
        const bool causesOthers =
            diagnostic.problem->stops == IdfStep::Reading || diagnostic.is(problem::badTableOffset);
        return std::pair(diagnostic.severity(), !causesOthers);
    });
    return indexes.mid(0, mostListed);
}

struct RemedyLabel {
    QString operator()(const remedy::SetFlashSize &header) const
    {
        return Tr::tr("Set the Flash Size to %1").arg(sizeForPeople(header.size));
    }
    QString operator()(const remedy::SelectSlot &slot) const { return Tr::tr("Boot '%1'").arg(plainText(slot.name)); }
    QString operator()(const remedy::GrowPartition &row) const
    {
        return Tr::tr("Grow '%1' to %2").arg(plainText(row.name), sizeInKilobytes(row.size));
    }
};

QString misfitLabel(const Misfit &misfit)
{
    if (misfit.rowSize)
        return Tr::tr("Give It %1").arg(sizeInKilobytes(*misfit.rowSize));
    if (misfit.flashSize)
        return Tr::tr("Fit It to %1").arg(sizeForPeople(*misfit.flashSize));
    return misfit.chip != nullptr ? Tr::tr("Use the Board's Chip") : Tr::tr("Use the Board's Offset");
}

} // namespace

ProblemsPanel::ProblemsPanel(Document &document, QWidget *parent) : QTreeWidget(parent), m_document(document)
{
    setAccessibleName(Tr::tr("Problems"));
    setHeader(new PlainHeader(Qt::Horizontal, this));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setWordWrap(true);
    setItemDelegateForColumn(MessageColumn, new WrappingDelegate(this));
    setVerticalScrollMode(ScrollPerPixel);
    setFrameShape(NoFrame);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(MessageColumn, QHeaderView::Stretch);
    header()->setSectionResizeMode(FixColumn, QHeaderView::ResizeToContents);
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });

    const auto choose = [this](QTreeWidgetItem *item) {
        if (const QVariant index = item->data(MessageColumn, Qt::UserRole); index.isValid())
            emit chosen(m_document.table().diagnostics.value(index.toInt()));
    };
    connect(this, &QTreeWidget::itemClicked, this, choose);
    connect(this, &QTreeWidget::itemActivated, this, [this, choose](QTreeWidgetItem *item) {
        // A board's problem has no cell to go to, so Enter takes its remedy.
        if (const QWidget *cell = itemWidget(item, FixColumn);
            cell != nullptr && indexOfTopLevelItem(item) < m_board.size())
            cell->findChild<QPushButton *>()->click();
        else
            choose(item);
    });
    connect(this, &ProblemsPanel::remedyChosen, this, [this] { m_hasTakenRemedy = true; });
    connect(this, &ProblemsPanel::rescueRequested, this, [this] { m_hasTakenRemedy = true; });
    connect(&document, &Document::changed, this, &ProblemsPanel::follow);
    follow();
}

void ProblemsPanel::setBoard(const BoardInfo *info, const BoardDiagnostics &diagnostics, const QList<Misfit> &misfits)
{
    BoardDiagnostics sorted = info != nullptr && info->flash.isPartitionImage ? BoardDiagnostics() : diagnostics;
    std::ranges::stable_sort(sorted, {}, &BoardDiagnostic::severity);
    // The board's state changes with each partition that is read, which must not reset the list.
    if (m_hasBoard == (info != nullptr) && misfits == m_misfits &&
        std::ranges::equal(sorted, m_board, {}, &BoardDiagnostic::message, &BoardDiagnostic::message))
        return;
    m_hasBoard = info != nullptr;
    m_hasTakenRemedy = m_hasTakenRemedy && m_board.size() == sorted.size();
    m_board = sorted;
    m_misfits = misfits;
    follow();
}

Diagnostics ProblemsPanel::tableDiagnostics() const
{
    return m_document.isBlank() ? Diagnostics() : m_document.table().diagnostics;
}

qsizetype ProblemsPanel::count(Severity severity) const
{
    return countOf(tableDiagnostics(), severity) + std::ranges::count(m_board, severity, &BoardDiagnostic::severity) +
           std::ranges::count(m_misfits, severity, &Misfit::severity);
}

void ProblemsPanel::addButton(QTreeWidgetItem *item, const QString &label, const std::function<void()> &action)
{
    auto *button = new QPushButton(withoutMnemonic(label));
    button->setAccessibleDescription(item->text(MessageColumn));
    // The action rebuilds this list, so it waits until the click has ended.
    connect(button, &QPushButton::clicked, this, action, Qt::QueuedConnection);
    auto *cell = new QWidget;
    auto *centred = new QVBoxLayout(cell);
    centred->setContentsMargins(4, 2, 4, 2);
    centred->addWidget(button, 0, Qt::AlignVCenter);
    item->setSizeHint(FixColumn, cell->sizeHint());
    setItemWidget(item, FixColumn, cell);
}

void ProblemsPanel::addBoardItem(const BoardDiagnostic &diagnostic)
{
    const NextStep step = nextStepFor(diagnostic);
    // The advice is for the command line where a button does the same.
    const bool isSettled = diagnostic.remedy || step == NextStep::Verify || step == NextStep::Rescue;
    const QString message = isSettled ? diagnostic.cause : diagnostic.message();
    auto *item = new QTreeWidgetItem(this, {Tr::tr("On the board: %1").arg(message)});
    item->setIcon(MessageColumn, severityIcon(diagnostic.severity, palette()));
    item->setToolTip(MessageColumn, plainToolTip(diagnostic.message() + '\n' + diagnostic.code));
    if (const std::optional<Remedy> &remedy = diagnostic.remedy)
        addButton(item, std::visit(RemedyLabel(), *remedy), [this, chosen = *remedy] { emit remedyChosen(chosen); });
    else if (step == NextStep::Verify)
        addButton(item, Tr::tr("Verify"), [this] { emit verifyRequested(); });
    else if (step == NextStep::Rescue)
        addButton(item, Tr::tr("Rescue the Table"), [this] { emit rescueRequested(); });
    else if (step == NextStep::Install)
        addButton(item, Tr::tr("Install Firmware…"), [this] { emit installRequested(); });
}

void ProblemsPanel::addMisfitItem(const Misfit &misfit)
{
    auto *item = new QTreeWidgetItem(this, {misfit.message});
    item->setIcon(MessageColumn, severityIcon(misfit.severity, palette()));
    addButton(item, misfitLabel(misfit), [this, misfit] { emit misfitChosen(misfit); });
}

void ProblemsPanel::follow()
{
    clear();
    for (const BoardDiagnostic &diagnostic : std::as_const(m_board))
        addBoardItem(diagnostic);
    for (const Misfit &misfit : std::as_const(m_misfits))
        addMisfitItem(misfit);
    const int ofBoard = topLevelItemCount();
    const Diagnostics diagnostics = tableDiagnostics();
    const bool isSmall = m_document.design().text.lines.size() < 10 * maxTableEntries(false);
    // The same words on several lines make one entry.
    QHash<QString, QStringList> lines;
    const QList<int> listed = inOrderOfUrgency(diagnostics);
    for (const int index : listed)
        lines[diagnostics[index].message] << QString::number(diagnostics[index].line);

    for (const int index : listed) {
        const Diagnostic &diagnostic = diagnostics[index];
        const QStringList numbers = lines.take(diagnostic.message);
        if (numbers.isEmpty())
            continue;
        const QString form = numbers.size() > 1 ? Tr::tr("Lines %1: %2") : Tr::tr("Line %1: %2");
        auto *item = new QTreeWidgetItem(
            this, {diagnostic.line > 0 ? form.arg(numbers.join(", "), diagnostic.message) : diagnostic.message});
        item->setData(MessageColumn, Qt::UserRole, index);
        item->setIcon(MessageColumn, severityIcon(diagnostic.severity(), palette()));
        item->setToolTip(MessageColumn, plainToolTip(diagnostic.message + '\n' + diagnostic.code()));
        if (topLevelItemCount() - ofBoard <= (isSmall ? mostFixes : 1))
            addFixButton(item, diagnostic);
    }
    if (topLevelItemCount() == 0 || diagnostics.size() > mostListed) {
        const QString text = diagnostics.isEmpty() ? Tr::tr("No problems found.")
                                                   : Tr::tr("And %1 more.").arg(diagnostics.size() - mostListed);
        auto *item = new QTreeWidgetItem(this, {text});
        item->setForeground(MessageColumn, mutedText(palette()));
        item->setFlags(Qt::ItemIsEnabled);
    }
}

void ProblemsPanel::addFixButton(QTreeWidgetItem *item, const Diagnostic &diagnostic)
{
    const std::optional<Fix> fix = fixFor(m_document.design(), m_document.table(), diagnostic, m_document.floors());
    if (fix)
        addButton(item, fix->label, [this, fix] { m_document.change(fix->label, fix->result); });
}

void ProblemsPanel::applyFix()
{
    QWidget *cell = currentItem() == nullptr ? nullptr : itemWidget(currentItem(), FixColumn);
    // The board's problems stay until Apply, so only its errors come first, and only once.
    const bool boardLeads = !m_hasTakenRemedy && !m_board.isEmpty() && m_board.first().severity == Severity::Error;
    const int first = boardLeads ? 0 : static_cast<int>(m_board.size());
    for (int step = 0; cell == nullptr && step < topLevelItemCount(); ++step)
        cell = itemWidget(topLevelItem((first + step) % topLevelItemCount()), FixColumn);
    if (cell != nullptr)
        cell->findChild<QPushButton *>()->click();
}

void ProblemsPanel::changeEvent(QEvent *event)
{
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        follow();
}

} // namespace esparted::gui
