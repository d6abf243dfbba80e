#include "model/table/csv/csv_lines.h"

#include "model/table/keywords.h"

#include <QRegularExpression>

#include <algorithm>

namespace esparted {
namespace {

LineKind kindOfHeader(const CsvCells &cells)
{
    static const QStringList titles{"name", "type", "subtype", "offset", "size", "flags"};
    int known = 0;
    bool inOrder = true;
    for (int column = 0; column < cells.cells.size(); ++column) {
        const qsizetype place = titles.indexOf(cells.cells[column].value.toLower().remove('-').remove('_').remove(' '));
        known += place >= 0 ? 1 : 0;
        inOrder = inOrder && (place < 0 || place == column);
    }
    constexpr int titlesOfAHeader = 3;
    if (known < titlesOfAHeader)
        return LineKind::Row;
    return inOrder ? LineKind::UnmarkedText : LineKind::ShuffledHeader;
}

ClassifiedLine classifyLine(const QString &written)
{
    const QString line = expandVariables(written);
    const QStringView content = QStringView(line).trimmed();
    if (content.isEmpty() || content.startsWith(u'#'))
        return {};
    const CsvCells cells = splitCells(line);
    const QString first = cells.value(Field::Name);
    if (first.startsWith('#'))
        return {LineKind::UnmarkedText, cells};
    if (parseType(cells.value(Field::Type)))
        return {LineKind::Row, cells};
    // Old Windows tools end a file with Ctrl+Z.
    if (cells.filledCount() == 0 || content == u"\x1a")
        return {LineKind::EmptyRow, cells};
    return {content.startsWith(u"//") ? LineKind::UnmarkedText : kindOfHeader(cells), cells};
}

/// Prose, as against a damaged row, which must not be dropped without an error.
bool couldBeTitle(const QString &line, const CsvCells &cells)
{
    static const QRegularExpression rowWords(R"(^\W*\w+\W+(app|data)\b|0x[0-9a-f]{4}|^\s*\$)",
                                             QRegularExpression::CaseInsensitiveOption);
    constexpr int mostCellsInATitle = 2;
    // The first half of a quoted name with a line break in it.
    if (line.startsWith('"') && line.count('"') % 2 != 0)
        return false;
    return cells.filledCount() <= mostCellsInATitle && !rowWords.match(line).hasMatch();
}

} // namespace

QList<ClassifiedLine> classifyLines(const CsvText &text)
{
    QList<ClassifiedLine> lines;
    lines.reserve(text.lines.size());
    for (const CsvLine &line : text.lines)
        lines.append(classifyLine(line.text));

    const auto firstRow = std::ranges::find_if(lines, [](const ClassifiedLine &line) {
        return line.kind == LineKind::Row && parseType(line.cells.value(Field::Type));
    });
    const qsizetype titleLines = firstRow == lines.end() ? 0 : firstRow - lines.begin();
    for (qsizetype index = 0; index < titleLines; ++index) {
        if (lines[index].kind == LineKind::Row && couldBeTitle(text.lines[index].text, lines[index].cells))
            lines[index].kind = LineKind::UnmarkedText;
    }
    return lines;
}

} // namespace esparted
