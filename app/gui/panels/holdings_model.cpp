#include "app/gui/panels/holdings_model.h"

#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

namespace esparted::gui {

HoldingsModel::HoldingsModel(Document &document, const BoardLink &link) : PartitionTableModel(document), m_link(link)
{
    connect(&link, &BoardLink::changed, this, [this] {
        if (rowCount() > 0)
            emit dataChanged(index(0, Holds), index(rowCount() - 1, Holds));
    });
}

int HoldingsModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : Holds + 1;
}

QVariant HoldingsModel::data(const QModelIndex &index, int role) const
{
    if (index.column() != Holds)
        return PartitionTableModel::data(index, role);
    const QString holding = m_link.holding(partitionAt(index.row()).id);
    if (role == Qt::ToolTipRole && !holding.isEmpty())
        return plainToolTip(holding);
    return role == Qt::DisplayRole ? holding : QVariant();
}

QVariant HoldingsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (section == Holds && orientation == Qt::Horizontal && role == Qt::DisplayRole)
        return Tr::tr("Holds");
    return PartitionTableModel::headerData(section, orientation, role);
}

} // namespace esparted::gui
