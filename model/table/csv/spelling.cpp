#include "model/table/csv/spelling.h"

#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_lines.h"
#include "model/table/csv/csv_reader.h"
#include "model/table/numbers.h"
#include "model/table/problems.h"

namespace esparted {
namespace {

/// What ESP-IDF takes in place of the cell, if the cell is readable and refused.
std::optional<QString> acceptedSpelling(const Row &row, Field field)
{
    const QString cell = row.cell(field);
    if (field == Field::Flags) {
        const QStringList names = cell.split(':', Qt::SkipEmptyParts);
        const std::optional<quint32> flags = parseFlags(cell);
        if (!flags || names.count("encrypted") + names.count("readonly") == names.size())
            return std::nullopt;
        return flagNames(*flags);
    }
    const bool ignored = field == Field::Offset ? hasImpliedOffset(row.partition) : hasImpliedSize(row.partition);
    const std::optional<qint64> number = ignored || parseIdfNumber(cell) ? std::nullopt : parseNumber(cell);
    if (!number)
        return std::nullopt;
    return field == Field::Offset ? hexText(*number) : sizeForCsv(*number);
}

constexpr auto spelledFields = {Field::Offset, Field::Size, Field::Flags};

QString punctuationProblem(const CsvCells &cells)
{
    if (cells.separator != u',')
        return Tr::tr("ESP-IDF only takes commas between fields.");
    if (cells.hasQuotes())
        return Tr::tr("ESP-IDF does not take quotes around fields.");
    if (cells.commentStart >= 0)
        return Tr::tr("ESP-IDF only takes a comment on its own line, or after the sixth comma.");
    return {};
}

QString withCommentInSeventhColumn(const QString &line, const CsvCells &cells)
{
    const QString commas = QString(",").repeated(fieldCount + 1 - cells.cells.size());
    return line.left(cells.commentStart).trimmed() + commas + ' ' + line.mid(cells.commentStart);
}

QString repunctuated(const QString &line)
{
    const CsvCells cells = splitCells(line);
    if (cells.separator == u',' && !cells.hasQuotes())
        return cells.commentStart < 0 ? line : withCommentInSeventhColumn(line, cells);

    QStringList values;
    for (const CsvCell &cell : cells.cells)
        values << cell.value;
    // A comma inside a value would become a new column. That is for the user to settle.
    if (values.join(' ').contains(','))
        return line;
    const QString remark = cells.commentStart < 0 ? cells.tail : line.mid(cells.commentStart);
    if (!QString(remark).remove(cells.separator).remove('"').trimmed().isEmpty()) {
        values.resize(fieldCount);
        values << remark.trimmed();
    }
    return values.join(", ").trimmed();
}

QString asComment(const QString &line, const CsvCells &cells)
{
    if (!cells.value(Field::Name).startsWith('#'))
        return "# " + line;
    return QString(line).remove('"').trimmed();
}

bool hasRefusedBom(const CsvText &text, const TableSettings &settings)
{
    return text.hasBom && !settings.idfVersion.isNull() && settings.idfVersion < QVersionNumber(5, 5);
}

} // namespace

void checkSpelling(const CsvText &text, Table &table)
{
    if (!text.idfReadsEncoding())
        table.report(problem::idfSpelling, Tr::tr("ESP-IDF cannot read this file's encoding. Save it as UTF-8."), 1);
    else if (hasRefusedBom(text, table.settings))
        table.report(problem::idfSpelling,
                     Tr::tr("ESP-IDF refuses a byte-order mark before 5.5. Save the file as UTF-8 without one."), 1);

    const QList<ClassifiedLine> lines = classifyLines(text);
    for (int index = 0; index < lines.size(); ++index) {
        const auto report = [&](const QString &message) { table.report(problem::idfSpelling, message, index + 1); };
        if (text.lines[index].legacy)
            report(Tr::tr("ESP-IDF refuses this line because it is not UTF-8. The fix reads it as Windows-1252."));
        if (lines[index].kind == LineKind::EmptyRow)
            report(Tr::tr("ESP-IDF refuses a row of empty fields."));
        if (lines[index].kind == LineKind::UnmarkedText)
            report(Tr::tr("ESP-IDF takes this line for a partition. Start it with # to make it a comment."));
    }

    for (const Row &row : std::as_const(table.rows)) {
        if (const QString message = punctuationProblem(lines[row.line - 1].cells); !message.isEmpty())
            table.report(problem::idfSpelling, row, Field::None, message);
        for (const Field field : spelledFields) {
            if (const std::optional<QString> accepted = acceptedSpelling(row, field)) {
                table.report(problem::idfSpelling, row, field,
                             Tr::tr("ESP-IDF refuses '%1'. Write %2.").arg(plainText(row.cell(field)), *accepted));
            }
        }
    }
}

CsvText respelled(const Design &design)
{
    CsvText text = design.text;
    if (!text.idfReadsEncoding() || hasRefusedBom(text, design.settings)) {
        text.encoding = QStringConverter::Utf8;
        text.hasBom = false;
    }
    const QList<ClassifiedLine> lines = classifyLines(text);
    for (qsizetype index = 0; index < lines.size(); ++index) {
        CsvLine &line = text.lines[index];
        line.legacy = false;
        if (lines[index].kind == LineKind::EmptyRow)
            line.text.clear();
        if (lines[index].kind == LineKind::UnmarkedText)
            line.text = asComment(line.text, lines[index].cells);
    }
    for (const Row &row : readTable(design).rows) {
        QString &line = text.lines[row.line - 1].text;
        for (const Field field : spelledFields) {
            if (const std::optional<QString> accepted = acceptedSpelling(row, field))
                line = withCell(line, field, *accepted);
        }
        line = repunctuated(line);
    }
    return text;
}

} // namespace esparted
