#pragma once

#include "app/gui/device/board_link.h"
#include "model/editor/partition_table_model.h"

namespace esparted::gui {

/// The document's rows, with one more column for what each holds on the board.
class HoldingsModel : public PartitionTableModel {
    Q_OBJECT

public:
    static constexpr int Holds = ColumnCount;

    HoldingsModel(Document &document, const BoardLink &link);

    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const BoardLink &m_link;
};

} // namespace esparted::gui
