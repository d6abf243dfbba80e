#include "model/table/csv/csv_cells.h"

#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/keywords.h"

#include <QRegularExpression>

#include <algorithm>

namespace esparted {
namespace {

constexpr int firstColumnWithComments = static_cast<int>(Field::Size);

class CellScanner {
public:
    CellScanner(const QString &line, QChar separator, bool takesQuotes) : m_line(line), m_takesQuotes(takesQuotes)
    {
        m_result.separator = separator;
    }

    CsvCells scan()
    {
        while (true) {
            m_result.cells.append(nextCell());
            if (m_at == m_line.size() || m_result.commentStart >= 0)
                return m_result;
            ++m_at;
            if (m_result.cells.size() == fieldCount) {
                m_result.tail = m_line.mid(m_at);
                return m_result;
            }
        }
    }

private:
    bool atCellEnd() const { return m_at == m_line.size() || m_line[m_at] == m_result.separator; }
    bool atComment() const
    {
        const QStringView rest = QStringView(m_line).sliced(m_at);
        return m_result.cells.size() >= firstColumnWithComments && (rest.startsWith(u'#') || rest.startsWith(u"//"));
    }

    CsvCell nextCell()
    {
        while (!atCellEnd() && m_line[m_at].isSpace())
            ++m_at;
        CsvCell cell{.start = m_at, .end = m_at};
        const qsizetype quoteEnd = m_takesQuotes ? endOfQuoted() : -1;
        if (quoteEnd > 0)
            m_at = cell.end = quoteEnd;
        for (; !atCellEnd() && !atComment(); ++m_at) {
            if (!m_line[m_at].isSpace())
                cell.end = m_at + 1;
        }
        if (!atCellEnd())
            m_result.commentStart = m_at;

        cell.value = m_line.mid(cell.start, cell.end - cell.start);
        cell.quoted = cell.end == quoteEnd;
        if (cell.quoted)
            cell.value = cell.value.mid(1, cell.value.size() - 2).replace("\"\"", "\"").trimmed();
        // A spreadsheet quotes a comment that holds the separator.
        if (cell.quoted && m_result.cells.size() == static_cast<int>(Field::Flags) && cell.value.startsWith('#')) {
            m_result.commentStart = cell.start;
            cell = {.start = cell.start, .end = cell.start};
        }
        return cell;
    }

    qsizetype endOfQuoted() const
    {
        if (m_at == m_line.size() || m_line[m_at] != u'"')
            return -1;
        qsizetype quote = m_line.indexOf(u'"', m_at + 1);
        while (quote >= 0 && QStringView(m_line).sliced(quote).startsWith(u"\"\""))
            quote = m_line.indexOf(u'"', quote + 2);
        return quote < 0 ? -1 : quote + 1;
    }

    const QString &m_line;
    bool m_takesQuotes;
    qsizetype m_at = 0;
    CsvCells m_result;
};

bool hasType(const CsvCells &cells)
{
    return parseType(cells.value(Field::Type)).has_value();
}

/// Replaces a cell, and takes up the change in length in the spaces that line up the next one.
QString replaceCell(QString line, const CsvCells &cells, int column, const QString &value)
{
    const CsvCell &cell = cells.cells[column];
    const qsizetype growth = value.size() - (cell.end - cell.start);
    if (column + 1 < cells.cells.size()) {
        const qsizetype next = cells.cells[column + 1].start;
        qsizetype spaces = 0;
        while (next - spaces > cell.end && line[next - spaces - 1] == u' ')
            ++spaces;
        if (spaces > 1)
            line.replace(next - spaces, spaces, QString(qMax<qsizetype>(1, spaces - growth), u' '));
    }
    const bool touchesComment = cells.commentStart == cell.end && !value.isEmpty();
    return line.replace(cell.start, cell.end - cell.start, touchesComment ? value + ' ' : value);
}

/// As nearly every name is. It spares a short command the compiling of the pattern below.
bool isAsciiWord(const QString &name)
{
    return std::ranges::all_of(
        name, [](QChar letter) { return letter == u'_' || (letter < u'\x80' && letter.isLetterOrNumber()); });
}

const QRegularExpression &unwritableCharacters()
{
    static const QRegularExpression pattern(R"([,$\p{Cc}\x{2028}\x{2029}]|^[#"\s\p{Z}\x{feff}]|[\s\p{Z}]$)");
    return pattern;
}

} // namespace

qsizetype CsvCells::filledCount() const
{
    return std::ranges::count_if(cells, [](const CsvCell &cell) { return !cell.value.isEmpty(); });
}

bool CsvCells::hasQuotes() const
{
    return std::ranges::any_of(cells, &CsvCell::quoted);
}

CsvCells splitCells(const QString &line)
{
    CsvCells best = CellScanner(line, u',', true).scan();
    if (best.hasQuotes()) {
        // ESP-IDF takes quotes as part of a name, so they are quotes only if it would refuse the line.
        const bool onlyNameIsQuoted = std::ranges::count_if(best.cells, &CsvCell::quoted) == 1 && best.cells[0].quoted;
        const CsvCells literal = CellScanner(line, u',', false).scan();
        if (onlyNameIsQuoted && hasType(literal))
            return literal;
    }
    if (hasType(best))
        return best;
    for (const QChar separator : QStringView(u";\t|")) {
        const CsvCells other = CellScanner(line, separator, true).scan();
        if (hasType(other))
            return other;
        if (other.cells.size() > best.cells.size())
            best = other;
    }
    return best;
}

QString withCell(const QString &line, Field field, const QString &value)
{
    const int column = static_cast<int>(field);
    CsvCells cells = splitCells(line);
    if (cells.value(field) == value)
        return line;
    // A variable can stand for several cells; then only the expanded line has the one to replace.
    const QString expanded = expandVariables(line);
    if (expanded != line && splitCells(expanded).cells.size() != cells.cells.size())
        return withCell(expanded, field, value);

    QString padded = line;
    if (const qsizetype missing = column + 1 - cells.cells.size(); missing > 0) {
        const QString separator = line.contains(", ") && cells.separator == u',' ? ", " : QString(cells.separator);
        padded.insert(cells.cells.last().end, separator.repeated(missing));
        cells = splitCells(padded);
    }
    if (column >= cells.cells.size())
        return line;
    const bool needsQuotes = value.contains(cells.separator);
    return replaceCell(padded, cells, column, needsQuotes ? '"' + QString(value).replace('"', "\"\"") + '"' : value);
}

QString expandVariables(const QString &line)
{
    if (!line.contains('$'))
        return line;
    static const QRegularExpression variable(R"(\$(?:(\w+)|\{([^}$]*)\}))");
    QString expanded;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : variable.globalMatch(line)) {
        const QByteArray name = match.captured(match.lastCapturedIndex()).toLocal8Bit();
        if (qEnvironmentVariableIsSet(name.constData()) && expanded.size() < maxTextBytes) {
            expanded += line.mid(copied, match.capturedStart() - copied) + qEnvironmentVariable(name.constData());
            copied = match.capturedEnd();
        }
    }
    return expanded + line.mid(copied);
}

QString whyNameIsUnwritable(const QString &name)
{
    if (isAsciiWord(name))
        return {};
    const QRegularExpressionMatch match = unwritableCharacters().match(name);
    if (!match.hasMatch())
        return {};
    constexpr int longestShown = 40;
    return Tr::tr("ESP-IDF's CSV cannot hold the name '%1', because of the '%2' in it.")
        .arg(plainText(name.left(longestShown)), plainText(match.captured()));
}

QString writableName(const QString &name)
{
    return isAsciiWord(name) ? name : QString(name).replace(unwritableCharacters(), "_");
}

} // namespace esparted
