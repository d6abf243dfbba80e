#include "app/gui/panels/problems_panel.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "app/gui/panels/plain_header.h"
#include "device/board/diagnosis.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"
#include "model/table/problems.h"
#include "model/table/rules/fixes.h"

#include <QPushButton>
#include <QStyledItemDelegate>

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
    connect(this, &QTreeWidget::itemActivated, this, choose);
    connect(&document, &Document::changed, this, &ProblemsPanel::follow);
    follow();
}

void ProblemsPanel::setBoardDiagnostics(const BoardDiagnostics &diagnostics)
{
    BoardDiagnostics sorted = diagnostics;
    std::ranges::stable_sort(sorted, {}, &BoardDiagnostic::severity);
    // The board's state changes with each partition that is read, which must not reset the list.
    if (std::ranges::equal(sorted, m_board, {}, &BoardDiagnostic::message, &BoardDiagnostic::message))
        return;
    m_board = sorted;
    follow();
}

qsizetype ProblemsPanel::count(Severity severity) const
{
    return countOf(m_document.table().diagnostics, severity) +
           std::ranges::count(m_board, severity, &BoardDiagnostic::severity);
}

void ProblemsPanel::addBoardItem(const BoardDiagnostic &diagnostic)
{
    const bool asksToVerify = diagnostic.code == QByteArrayView(notVerifiedCode);
    const QString message = asksToVerify ? diagnostic.cause : diagnostic.message();
    auto *item = new QTreeWidgetItem(this, {Tr::tr("On the board: %1").arg(message)});
    item->setIcon(MessageColumn, severityIcon(diagnostic.severity, palette()));
    item->setToolTip(MessageColumn, plainToolTip(message + '\n' + diagnostic.code));
    if (!asksToVerify)
        return;
    auto *button = new QPushButton(Tr::tr("Verify"));
    button->setAccessibleDescription(message);
    connect(button, &QPushButton::clicked, this, &ProblemsPanel::verifyRequested);
    setItemWidget(item, FixColumn, button);
}

void ProblemsPanel::follow()
{
    clear();
    for (const BoardDiagnostic &diagnostic : std::as_const(m_board))
        addBoardItem(diagnostic);
    const Diagnostics &diagnostics = m_document.table().diagnostics;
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
        if (topLevelItemCount() - m_board.size() <= (isSmall ? mostFixes : 1))
            addFixButton(item, diagnostic);
    }
    if ((diagnostics.isEmpty() && m_board.isEmpty()) || diagnostics.size() > mostListed) {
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
    if (!fix)
        return;
    auto *button = new QPushButton(withoutMnemonic(fix->label));
    button->setAccessibleDescription(diagnostic.message);
    // The change rebuilds this list, so it waits until the click has ended.
    connect(
        button, &QPushButton::clicked, this, [this, fix] { m_document.change(fix->label, fix->result); },
        Qt::QueuedConnection);
    setItemWidget(item, FixColumn, button);
}

void ProblemsPanel::applyFix()
{
    QWidget *button = currentItem() == nullptr ? nullptr : itemWidget(currentItem(), FixColumn);
    for (auto index = static_cast<int>(m_board.size()); button == nullptr && index < topLevelItemCount(); ++index)
        button = itemWidget(topLevelItem(index), FixColumn);
    if (button != nullptr)
        static_cast<QPushButton *>(button)->click();
}

void ProblemsPanel::changeEvent(QEvent *event)
{
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        follow();
}

} // namespace esparted::gui
