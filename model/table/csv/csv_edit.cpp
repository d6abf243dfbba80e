#include "model/table/csv/csv_edit.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_cells.h"
#include "model/table/csv/csv_reader.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/numbers.h"

#include <QHash>
#include <QSet>

namespace esparted {
namespace {

QString inIdfSpelling(Field field, const QString &typed)
{
    if (field == Field::Flags) {
        const std::optional<quint32> flags = parseFlags(typed);
        return flags ? flagNames(*flags) : typed;
    }
    const bool isNumeric = field == Field::Offset || field == Field::Size;
    const std::optional<qint64> number = isNumeric && !parseIdfNumber(typed) ? parseNumber(typed) : std::nullopt;
    return !number ? typed : field == Field::Offset ? hexText(*number) : sizeForCsv(*number);
}

QString withSuitableSubtype(const QString &line, const ExtraSubtypes &extras)
{
    const CsvCells cells = splitCells(expandVariables(line));
    const std::optional<quint8> type = parseType(cells.value(Field::Type));
    if (!type || parseSubtype(*type, cells.value(Field::Subtype), extras))
        return line;
    const quint8 subtype = *type == type::data ? subtype::undefined : 0;
    return withCell(line, Field::Subtype, subtypeName(*type, subtype));
}

qint64 automaticOffset(const Partition &partition, qint64 nextFree)
{
    return alignUp(nextFree, partition.offsetAlignment());
}

/// The line with `remark` in its seventh column, in place of what was there.
QString withSeventhColumn(QString line, const QString &remark)
{
    const CsvCells cells = splitCells(line);
    const QString comment = cells.commentStart < 0 ? QString() : line.mid(cells.commentStart);
    line.truncate(cells.cells.last().end);
    line += QString(cells.separator).repeated(fieldCount + 1 - cells.cells.size());
    return (line + ' ' + (remark.isEmpty() ? comment : remark)).trimmed();
}

/// Whether the edit gave that cell its value and left the others as they were.
bool changesOnly(Field field, const QString &value, const QString &before, const QString &after)
{
    const CsvCells old = splitCells(expandVariables(before));
    const CsvCells now = splitCells(expandVariables(after));
    for (int column = 0; column < fieldCount; ++column) {
        const auto other = static_cast<Field>(column);
        if (now.value(other) != (other == field ? expandVariables(value) : old.value(other)))
            return false;
    }
    return true;
}

/// The row's line with the cells changed that no longer give `wanted`.
QString lineFor(QString line, const Row &row, const Partition &wanted, qint64 nextFree, const ExtraSubtypes &extras)
{
    const Partition &old = row.partition;
    if (wanted.name != old.name)
        line = withCell(line, Field::Name, writableName(wanted.name));
    if (wanted.type != old.type)
        line = withCell(line, Field::Type, typeName(wanted.type));
    if (wanted.type != old.type || wanted.subtype != old.subtype)
        line = withCell(line, Field::Subtype, subtypeName(wanted.type, wanted.subtype, extras));

    const qint64 offsetAsWritten = row.autoOffset ? automaticOffset(wanted, nextFree) : old.offset;
    if ((wanted.offset != offsetAsWritten || hasImpliedOffset(old)) && !hasImpliedOffset(wanted))
        line = withCell(line, Field::Offset, hexText(wanted.offset));

    const QString sizeCell = row.cell(Field::Size);
    const qint64 sizeAsWritten = sizeCell.startsWith('-') ? old.end() - wanted.offset : old.size;
    if ((wanted.size != sizeAsWritten || hasImpliedSize(old)) && !hasImpliedSize(wanted)) {
        const bool inHex = sizeCell.startsWith("0x", Qt::CaseInsensitive);
        line = withCell(line, Field::Size, inHex ? hexText(wanted.size) : sizeForCsv(wanted.size));
    }
    const quint32 changedFlags = wanted.flags ^ old.flags;
    if ((changedFlags & knownFlags) != 0)
        line = withCell(line, Field::Flags, flagNames(wanted.flags));
    if ((changedFlags & ~knownFlags) != 0)
        line = withSeventhColumn(line, flagBitsRemark(wanted.flags));
    return line;
}

/// A new row in the style of its neighbour, where there is one without remarks or variables.
QString newLineFor(const Partition &wanted, const QString &neighbour, bool blankOffset, const ExtraSubtypes &extras)
{
    const CsvCells style = splitCells(neighbour);
    const bool isPlain = style.cells.size() >= fieldCount - 1 && style.separator == u',' && style.tail.isEmpty() &&
                         style.commentStart < 0 && !style.hasQuotes() && !neighbour.contains('$');
    const QString standard = csvRow(wanted, extras, blankOffset);
    const CsvCells cells = splitCells(standard);
    if (!isPlain || !cells.tail.isEmpty())
        return standard;
    QString line = neighbour;
    for (int column = 0; column < fieldCount; ++column)
        line = withCell(line, static_cast<Field>(column), cells.value(static_cast<Field>(column)));
    return line;
}

/// Puts the kept rows, in their new order, on the lines that kept rows had. Comments stay where they are.
void reorderLines(CsvText &text, const Partitions &wanted, const QHash<int, Row> &rows)
{
    QList<CsvLine> ordered;
    QSet<int> kept;
    for (const Partition &partition : wanted) {
        if (rows.contains(partition.id) && !kept.contains(partition.id)) {
            ordered.append(text.lines[rows[partition.id].line - 1]);
            kept.insert(partition.id);
        }
    }
    text.lines.removeIf([&](const CsvLine &line) { return rows.contains(line.id) && !kept.contains(line.id); });
    for (CsvLine &line : text.lines) {
        if (kept.contains(line.id)) {
            const CsvLine next = ordered.takeFirst();
            line = {next.text, line.ending, next.id, next.legacy};
        }
    }
}

qsizetype nextRowLine(const CsvText &text, qsizetype from, const QHash<int, Row> &rows)
{
    while (from < text.lines.size() && !rows.contains(text.lines[from].id))
        ++from;
    return from;
}

} // namespace

Design withTypedCell(Design design, int rowId, Field field, const QString &typed)
{
    const qsizetype index = design.text.indexOf(rowId);
    if (index < 0)
        return design;
    const QString value = inIdfSpelling(field, typed.trimmed());
    if (const QString reason = whyNameIsUnwritable(value); field == Field::Name && !reason.isEmpty())
        throw Failure(Failure::Invalid, reason, Tr::tr("Choose another name."));
    if ((field == Field::Offset || field == Field::Size) && value.count(',') == 1 &&
        parseNumber(QString(value).replace(',', '.')))
        throw Failure(Failure::Invalid, whyNotANumber(value));
    const bool isVariable = value.startsWith('$') && writableName(value.mid(1)) == value.mid(1);
    QString &line = design.text.lines[index].text;
    const QString edited = withCell(line, field, value);
    if ((field != Field::Name && !isVariable && (writableName(value) != value || value.contains('#'))) ||
        !changesOnly(field, value, line, edited))
        throw Failure(Failure::Invalid, Tr::tr("'%1' would not stay one field of the CSV.").arg(plainText(value)));

    line = edited;
    if (field == Field::Type)
        line = withSuitableSubtype(line, design.settings.extraSubtypes);
    return design;
}

Design withPartitions(Design design, const Partitions &wanted)
{
    QHash<int, Row> rows;
    for (const Row &row : readTable(design).rows)
        rows.insert(row.partition.id, row);
    CsvText &text = design.text;
    reorderLines(text, wanted, rows);

    const ExtraSubtypes &extras = design.settings.extraSubtypes;
    qint64 nextFree = design.settings.firstFreeOffset();
    qsizetype index = nextRowLine(text, 0, rows);
    QString neighbour = text.lines.value(index).text;
    for (const Partition &partition : wanted) {
        if (rows.contains(partition.id)) {
            index = nextRowLine(text, index, rows);
            // Taken, so that a copy with the same id becomes a new row.
            const Row row = rows.take(partition.id);
            text.lines[index].text = lineFor(text.lines[index].text, row, partition, nextFree, extras);
        } else {
            const bool blank = splitCells(neighbour).value(Field::Offset).isEmpty() && !neighbour.isEmpty() &&
                               partition.offset == automaticOffset(partition, nextFree);
            text.insertLine(index, newLineFor(partition, neighbour, blank, extras));
        }
        neighbour = text.lines[index++].text;
        if (!partition.isPrimary())
            nextFree = partition.end();
    }
    return design;
}

Design withSeventhColumnFlags(Design design, int rowId)
{
    const qsizetype index = design.text.indexOf(rowId);
    if (index < 0)
        return design;
    QString &line = design.text.lines[index].text;
    const CsvCells cells = splitCells(line);
    const std::optional<quint32> flags =
        parseFlags(cells.value(Field::Flags) + ':' + cells.tail.section(cells.separator, 0, 0));
    if (flags) {
        const QString rest = cells.tail.section(cells.separator, 1).trimmed();
        line = withCell(withSeventhColumn(line, rest), Field::Flags, flagNames(*flags));
    }
    return design;
}

Design withPinnedOffsets(Design design)
{
    for (const Row &row : readTable(design).rows) {
        QString &line = design.text.lines[row.line - 1].text;
        if (row.autoOffset && row.readable)
            line = withCell(line, Field::Offset, hexText(row.partition.offset));
    }
    return design;
}

Design withUnpinnedOffsets(Design design)
{
    qint64 nextFree = design.settings.firstFreeOffset();
    for (const Row &row : readTable(design).rows) {
        const Partition &partition = row.partition;
        QString &line = design.text.lines[row.line - 1].text;
        if (row.readable && !hasImpliedOffset(partition) && partition.offset == automaticOffset(partition, nextFree))
            line = withCell(line, Field::Offset, {});
        if (!partition.isPrimary())
            nextFree = partition.end();
    }
    return design;
}

} // namespace esparted
