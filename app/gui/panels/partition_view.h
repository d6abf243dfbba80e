#pragma once

#include "app/gui/panels/holdings_model.h"

#include <QTableView>

namespace esparted::gui {

/// The grid. Its current row is the document's.
class PartitionView : public QTableView {
    Q_OBJECT

public:
    PartitionView(Document &document, const BoardLink &link, QWidget *parent = nullptr);

    PartitionTableModel *tableModel() { return &m_model; }
    QList<int> selectedIds() const;
    void goTo(int rowId, Field field);
    /// Takes what is typed in an open cell editor.
    void finishEditing();
    void setShowsHoldings(bool showsHoldings);
    /// With its header, and a scroll bar if it has one.
    int heightOfRows() const;

protected:
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void focusInEvent(QFocusEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void fitColumns();
    void showCurrent();

    Document &m_document;
    HoldingsModel m_model;
    int m_column = 0;
    bool m_userSetsWidths = false;
};

} // namespace esparted::gui
