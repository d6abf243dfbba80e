#include "app/gui/panels/partition_view.h"

#include "app/gui/panels/cell_delegate.h"
#include "model/support/tr.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace esparted::gui {

PartitionView::PartitionView(Document &document, QWidget *parent)
    : QTableView(parent), m_document(document), m_model(document)
{
    setAccessibleName(Tr::tr("Partitions"));
    setModel(&m_model);
    setItemDelegate(new CellDelegate(this));
    setSelectionBehavior(SelectRows);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setFrameShape(NoFrame);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);

    QHeaderView *header = horizontalHeader();
    header->setHighlightSections(false);
    const QStringList widest{"secure_storage_two", "bootloader", "coredump  ", "(0x400000)", "10240 KB  ",
                             "0x1000000",          "",           "",           "100 %"};
    for (int column = 0; column < widest.size(); ++column) {
        const int forIcon = column <= PartitionTableModel::Size ? fontMetrics().height() : 0;
        header->resizeSection(column, qMax(header->sectionSizeHint(column),
                                           fontMetrics().horizontalAdvance(widest[column]) + forIcon + 14));
    }
    header->setStretchLastSection(true);

    connect(&document, &Document::currentChanged, this, &PartitionView::showCurrent);
    connect(&m_model, &QAbstractItemModel::modelReset, this, &PartitionView::showCurrent);
    showCurrent();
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
