#include "app/gui/panels/partition_view.h"

#include "app/gui/panels/cell_delegate.h"
#include "app/gui/panels/plain_header.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QScrollBar>

#include <numeric>

namespace esparted::gui {

PartitionView::PartitionView(Document &document, const BoardLink &link, QWidget *parent)
    : QTableView(parent), m_document(document), m_model(document, link)
{
    setAccessibleName(Tr::tr("Partitions"));
    setHorizontalHeader(new PlainHeader(Qt::Horizontal, this));
    setVerticalHeader(new PlainHeader(Qt::Vertical, this));
    setModel(&m_model);
    setItemDelegate(new CellDelegate(this));
    setSelectionBehavior(SelectRows);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setFrameShape(NoFrame);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);

    QHeaderView *header = horizontalHeader();
    header->setResizeContentsPrecision(maxTableEntries(false));
    header->setStretchLastSection(true);
    header->moveSection(HoldingsModel::Holds, PartitionTableModel::Used);
    header->hideSection(HoldingsModel::Holds);
    connect(header, &QHeaderView::sectionResized, this, [this, header] {
        m_userSetsWidths =
            m_userSetsWidths || (header->underMouse() && QGuiApplication::mouseButtons() != Qt::NoButton);
    });

    connect(&document, &Document::changed, this, &PartitionView::fitColumns);
    connect(&document, &Document::currentChanged, this, &PartitionView::showCurrent);
    connect(&m_model, &QAbstractItemModel::modelReset, this, &PartitionView::showCurrent);
    showCurrent();
}

void PartitionView::setShowsHoldings(bool showsHoldings)
{
    if (isColumnHidden(HoldingsModel::Holds) == showsHoldings) {
        setColumnHidden(HoldingsModel::Holds, !showsHoldings);
        fitColumns();
    }
}

int PartitionView::heightOfRows() const
{
    const int bar = horizontalHeader()->length() > viewport()->width() ? horizontalScrollBar()->sizeHint().height() : 0;
    return horizontalHeader()->sizeHint().height() +
           qMax(1, m_model.rowCount()) * verticalHeader()->defaultSectionSize() + bar;
}

void PartitionView::fitColumns()
{
    if (m_userSetsWidths)
        return;
    // With room to spare the columns are wide enough for any usual value, so that they hold still during edits.
    const QStringList widest{
        "secure_storage", "bootloader", "coredump  ", "(0x400000)", "10240 KB  ",
        "0x1000000",      "",           "",           "100 %   ",   "weather_station 1.10.2, selected "};
    QList<int> widths;
    for (int column = 0; column < widest.size(); ++column) {
        const int forIcon = column <= PartitionTableModel::Size ? fontMetrics().height() : 0;
        const int width = qMax(horizontalHeader()->sectionSizeHint(column),
                               fontMetrics().horizontalAdvance(widest[column]) + forIcon + 14);
        widths << (isColumnHidden(column) ? 0 : width);
    }
    int excess = std::accumulate(widths.begin(), widths.end(), 0) - viewport()->width();
    for (int column = 0; column < widths.size(); ++column) {
        if (isColumnHidden(column))
            continue;
        if (excess > 0) {
            // What a partition holds can be cut short, since it is told again under Contents.
            const int needed = column == HoldingsModel::Holds ? widths[column] / 2 : sizeHintForColumn(column) + 2;
            const int spared =
                qBound(0, widths[column] - qMax(horizontalHeader()->sectionSizeHint(column), needed), excess);
            widths[column] -= spared;
            excess -= spared;
        }
        horizontalHeader()->resizeSection(column, widths[column]);
    }
}

void PartitionView::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fitColumns();
    if (event->size().height() < event->oldSize().height())
        scrollTo(currentIndex());
}

QList<int> PartitionView::selectedIds() const
{
    QList<int> ids;
    for (int row = 0; row < m_model.rowCount(); ++row) {
        if (selectionModel()->isRowSelected(row))
            ids << m_model.partitionAt(row).id;
    }
    return ids.isEmpty() && m_document.currentId() != 0 ? QList<int>{m_document.currentId()} : ids;
}

void PartitionView::goTo(int rowId, Field field)
{
    selectionModel()->setCurrentIndex(m_model.cellOf(rowId, field),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void PartitionView::finishEditing()
{
    if (QWidget *editor = indexWidget(currentIndex())) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void PartitionView::showCurrent()
{
    const QModelIndex cell = m_model.cellOf(m_document.currentId(), Field::Name).siblingAtColumn(m_column);
    if (cell.row() != currentIndex().row())
        selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void PartitionView::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    QTableView::currentChanged(current, previous);
    if (current.isValid()) {
        m_column = current.column();
        m_document.setCurrentId(m_model.partitionAt(current.row()).id);
    }
}

void PartitionView::focusInEvent(QFocusEvent *event)
{
    // Qt would make the first row current without selecting it, and commands would then act on it unseen.
    if (currentIndex().isValid())
        QTableView::focusInEvent(event);
}

void PartitionView::keyPressEvent(QKeyEvent *event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && state() != EditingState && m_model.flags(currentIndex()).testFlag(Qt::ItemIsEditable))
        edit(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

} // namespace esparted::gui
