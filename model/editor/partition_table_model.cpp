#include "model/editor/partition_table_model.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_edit.h"
#include "model/table/csv/csv_reader.h"
#include "model/table/numbers.h"
#include "model/table/size_text.h"

#include <algorithm>
#include <utility>

namespace esparted {
namespace {

using Model = PartitionTableModel;

Field fieldOf(int column)
{
    if (column == Model::Encrypted || column == Model::ReadOnly)
        return Field::Flags;
    return column <= Model::Size ? static_cast<Field>(column) : Field::None;
}

quint32 flagOf(int column)
{
    return column == Model::Encrypted ? encryptedFlag : column == Model::ReadOnly ? readOnlyFlag : 0;
}

QVariant alignmentOf(int column)
{
    const bool isNumber = column >= Model::Offset && column <= Model::End;
    return QVariant::fromValue((isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

bool isImplied(const Row &row, int column)
{
    return (column == Model::Offset && hasImpliedOffset(row.partition)) ||
           (column == Model::Size && hasImpliedSize(row.partition));
}

bool isDerived(const Row &row, int column)
{
    return column == Model::End || (column == Model::Offset && row.autoOffset) || isImplied(row, column);
}

/// What the CSV needs to mean the size that a person means. Other text stays as it is.
QString sizeCellFor(const QString &typed, const SizeContext &context)
{
    const std::optional<qint64> meant = typedSize(typed, context);
    return meant && meant != parseNumber(typed) ? sizeForCsv(*meant) : typed;
}

} // namespace

PartitionTableModel::PartitionTableModel(Document &document, QObject *parent)
    : QAbstractTableModel(parent), m_document(document)
{
    connect(&document, &Document::changed, this, [this] {
        // News from a board must not wipe a preview, whose end follows the document anyway.
        if (!m_isPreviewing)
            follow();
    });
    follow();
}

void PartitionTableModel::follow()
{
    const Table &next = m_document.table();
    const auto id = [](const Row &row) { return row.partition.id; };
    const bool sameRows = std::ranges::equal(m_table.rows, next.rows, {}, id, id);
    if (!sameRows)
        beginResetModel();
    m_table = next;
    m_problems.clear();
    for (const Diagnostic &diagnostic : std::as_const(m_table.diagnostics))
        m_problems[diagnostic.rowId].append(diagnostic);
    if (!sameRows)
        endResetModel();
    else if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

void PartitionTableModel::preview(const Partitions &partitions)
{
    if (partitions.isEmpty()) {
        if (std::exchange(m_isPreviewing, false))
            follow();
        return;
    }
    m_isPreviewing = true;
    for (const Partition &partition : partitions) {
        if (const int row = m_table.indexOf(partition.id); row >= 0)
            m_table.rows[row].partition = partition;
    }
    emit dataChanged(index(0, Offset), index(rowCount() - 1, Used));
}

int PartitionTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
}

int PartitionTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString PartitionTableModel::text(const Row &row, int column) const
{
    const Partition &partition = row.partition;
    if (!row.readable)
        return column <= Size ? plainText(row.cell(fieldOf(column))) : QString();
    switch (column) {
    case Name:
        return plainText(partition.name);
    case Type:
        return typeName(partition.type);
    case Subtype:
        return plainText(subtypeName(partition.type, partition.subtype, m_table.settings.extraSubtypes));
    case Offset:
        return row.autoOffset ? '(' + hexText(partition.offset) + ')' : hexText(partition.offset);
    case Size:
        return sizeInKilobytes(partition.size);
    case End:
        return hexText(partition.end());
    case Used:
        if (const std::optional<qint64> used = m_document.usedBytes(partition); used && partition.size > 0)
            return QString("%1 %").arg((*used * 100 + partition.size - 1) / partition.size);
        return {};
    default:
        return {};
    }
}

Diagnostics PartitionTableModel::problemsAt(const Row &row, int column) const
{
    Diagnostics problems = m_problems.value(row.partition.id);
    problems.removeIf([column](const Diagnostic &diagnostic) {
        return (diagnostic.field == Field::None ? Field::Name : diagnostic.field) != fieldOf(column);
    });
    return problems;
}

QString PartitionTableModel::toolTip(const Row &row, int column) const
{
    QStringList lines;
    for (const Diagnostic &diagnostic : problemsAt(row, column))
        lines << diagnostic.message;
    if (column == Offset && row.autoOffset)
        lines << Tr::tr("Automatic: it follows the partition before it. Type an address to pin it.");
    if (isImplied(row, column))
        lines << Tr::tr("This follows from the settings.");
    if (column == Size && row.readable)
        lines << Tr::tr("%1 bytes (%2)").arg(row.partition.size).arg(hexText(row.partition.size));
    if (const std::optional<qint64> used = m_document.usedBytes(row.partition); used && column == Used)
        lines << Tr::tr("%1 of %2 used").arg(sizeInKilobytes(*used), sizeInKilobytes(row.partition.size));
    return lines.join('\n');
}

QStringList PartitionTableModel::choices(const Row &row, int column) const
{
    QStringList names;
    const ExtraSubtypes &extras = m_table.settings.extraSubtypes;
    for (const Keyword &keyword : column == Type ? typeKeywords() : subtypeKeywords(row.partition.type, extras))
        names << keyword.name;
    return names;
}

QVariant PartitionTableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_table.rows[index.row()];
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return text(row, column);
    case Qt::EditRole:
        return column <= Size ? row.cell(fieldOf(column)) : QVariant();
    case Qt::CheckStateRole:
        if (flagOf(column) == 0)
            return {};
        return (row.partition.flags & flagOf(column)) != 0 ? Qt::Checked : Qt::Unchecked;
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::AccessibleDescriptionRole:
        return toolTip(row, column);
    case Qt::ToolTipRole:
        if (const QString tip = toolTip(row, column); !tip.isEmpty())
            return "<qt>" + tip.toHtmlEscaped().replace('\n', "<br>");
        return {};
    case SeverityRole:
        if (const Diagnostics problems = problemsAt(row, column); countOf(problems, Severity::Note) < problems.size())
            return static_cast<int>(std::ranges::min(problems, {}, &Diagnostic::severity).severity());
        return {};
    case DerivedRole:
        return isDerived(row, column);
    case ChoicesRole:
        return column == Type || column == Subtype ? choices(row, column) : QVariant();
    case PartitionRole:
        return QVariant::fromValue(row.partition);
    case SizeContextRole:
        return column == Size ? QVariant::fromValue(SizeContext{row.partition.size, m_table.settings.flashSize})
                              : QVariant();
    case FullnessRole:
        if (const auto used = m_document.usedBytes(row.partition); used && column == Used && row.partition.size > 0)
            return static_cast<double>(*used) / static_cast<double>(row.partition.size);
        return {};
    default:
        return {};
    }
}

QVariant PartitionTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
        return section >= Offset && section <= End ? QVariant::fromValue(Qt::Alignment(Qt::AlignCenter))
                                                   : alignmentOf(section);
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Name"), Tr::tr("Type"),      Tr::tr("Subtype"),   Tr::tr("Offset"), Tr::tr("Size"),
                       Tr::tr("End"),  Tr::tr("Encrypted"), Tr::tr("Read-only"), Tr::tr("Used")}
        .value(section);
}

Qt::ItemFlags PartitionTableModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (!index.isValid())
        return flags;
    flags.setFlag(Qt::ItemIsUserCheckable, flagOf(index.column()) != 0);
    return flags.setFlag(Qt::ItemIsEditable,
                         index.column() <= Size && !isImplied(m_table.rows[index.row()], index.column()));
}

bool PartitionTableModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const bool togglesFlag = role == Qt::CheckStateRole && flags(index).testFlag(Qt::ItemIsUserCheckable);
    if (!togglesFlag && (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)))
        return false;
    const Partition partition = partitionAt(index.row());
    const quint32 flag = flagOf(index.column());
    const QString typed = !togglesFlag                   ? value.toString()
                          : value.toInt() == Qt::Checked ? flagNames(partition.flags | flag)
                                                         : flagNames(partition.flags & ~flag);
    if (!togglesFlag && typed == data(index, Qt::EditRole).toString())
        return true;
    const QString cell =
        index.column() == Size ? sizeCellFor(typed, {partition.size, m_table.settings.flashSize}) : typed;
    try {
        m_document.change(Tr::tr("Edit '%1'").arg(plainText(partition.name)),
                          withTypedCell(m_document.design(), partition.id, fieldOf(index.column()), cell));
        return true;
    } catch (const Failure &failure) {
        emit refused(failure.message());
        return false;
    }
}

QModelIndex PartitionTableModel::cellOf(int rowId, Field field) const
{
    const int column = field == Field::Flags ? Encrypted : field == Field::None ? Name : static_cast<int>(field);
    return index(m_table.indexOf(rowId), column);
}

} // namespace esparted
