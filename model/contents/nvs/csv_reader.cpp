#include "model/contents/nvs/csv.h"

#include "model/contents/nvs/keys.h"
#include "model/contents/nvs/wifi_keys.h"
#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_text.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace esparted::nvs {
namespace {

constexpr qint64 maxCsvBytes = 4 * MB;

enum Column { KeyColumn, TypeColumn, EncodingColumn, ValueColumn };
constexpr std::array columnNames{"key", "type", "encoding", "value"};

struct Row {
    QStringList cells;
    bool isLegacy = false; ///< Some of it is not UTF-8.

    qsizetype filledCount() const
    {
        return std::ranges::count_if(cells, [](const QString &cell) { return !cell.trimmed().isEmpty(); });
    }
};

/// Only CR and LF end a line here, as in Python's csv module.
QList<CsvLine> linesOf(QByteArrayView bytes)
{
    CsvText text;
    try {
        text = decodeCsv(bytes);
    } catch (const Failure &) {
        throw Failure(Failure::Invalid, Tr::tr("This is not CSV text."),
                      Tr::tr("NVS takes a CSV with the columns key, type, encoding and value."));
    }
    QList<CsvLine> lines{{}};
    for (const CsvLine &piece : std::as_const(text.lines)) {
        const bool endsLine = piece.ending.startsWith('\r') || piece.ending == "\n";
        lines.last().text += endsLine ? piece.text : piece.text + piece.ending;
        lines.last().legacy = lines.last().legacy || piece.legacy;
        if (endsLine)
            lines.append(CsvLine());
    }
    return lines;
}

class KeysReader {
public:
    KeysReader(QByteArrayView bytes, const FileLoader &load) : m_lines(linesOf(bytes)), m_load(load) {}

    QList<RawKey> read()
    {
        findHeader();
        while (m_next < m_lines.size()) {
            const qsizetype line = m_next + 1;
            try {
                if (const Row row = nextRow(); row.filledCount() > 0 && !columnsIn(row))
                    addRow(row, line);
            } catch (const Failure &failure) {
                throw Failure(failure.kind(), Tr::tr("Line %1: %2").arg(QString::number(line), failure.cause()),
                              failure.remedy());
            }
        }
        return m_keys + missingWifiKeys(m_keys, m_wifiTexts);
    }

private:
    using Columns = std::array<qsizetype, columnNames.size()>;

    static std::optional<Columns> columnsIn(const Row &row)
    {
        QStringList names;
        for (const QString &cell : row.cells)
            names << cell.trimmed().toLower();
        Columns columns{};
        for (size_t column = 0; column < columns.size(); ++column)
            columns.at(column) = names.indexOf(columnNames.at(column));
        return std::ranges::count(columns, -1) == 0 ? std::optional(columns) : std::nullopt;
    }

    /// Passes over a title. Without a header, the rows start at the first namespace.
    void findHeader()
    {
        static const QRegularExpression lookalike(
            R"re(\A[^#]*?([,;\t|])([ \t]*)"?(type|encoding|namespace)"?\s*(\1|\z))re",
            QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression dataRow(R"re(\A[^#]*[,;\t|]\s*"?(data|file)"?\s*[,;\t|])re");
        for (qsizetype index = 0; index < m_lines.size(); ++index) {
            const QString &text = m_lines[index].text;
            if (dataRow.match(text).hasMatch())
                break;
            const QRegularExpressionMatch match = lookalike.match(text);
            if (!match.hasMatch())
                continue;
            m_separator = match.captured(1).front();
            m_isPadded = text.contains(m_separator + QString(" ")) || text.contains(QString(" ") + m_separator);
            m_next = index;
            if (match.captured(3).toLower() == "namespace")
                return;
            const Row header = nextRow();
            if (const std::optional<Columns> columns = columnsIn(header)) {
                m_columns = *columns;
                m_header = header.cells;
                return;
            }
        }
        throw Failure(Failure::Invalid, Tr::tr("The CSV does not start with a header or a namespace."),
                      Tr::tr("NVS takes a CSV with the columns key, type, encoding and value."));
    }

    Row nextRow()
    {
        Row row{{}, m_lines[m_next].legacy};
        QStringView rest = m_lines[m_next++].text;
        if (rest.trimmed().startsWith('#'))
            return {};
        for (;;) {
            if (m_isPadded && rest.first(qMax<qsizetype>(0, rest.indexOf('"'))).toString().remove(' ').isEmpty())
                rest = rest.sliced(qMax<qsizetype>(0, rest.indexOf('"')));
            const bool isQuoted = rest.startsWith('"');
            const QString quoted = isQuoted ? takeQuoted(rest, row) : QString();
            const qsizetype end = rest.indexOf(m_separator);
            const QStringView plain = end < 0 ? rest : rest.first(end);
            if (isQuoted && !plain.trimmed().isEmpty()) {
                throw Failure(Failure::Invalid, Tr::tr("Text follows a closing quote."),
                              Tr::tr("Within quotes, write a quote twice."));
            }
            row.cells << (isQuoted ? quoted : (m_isPadded ? plain.trimmed() : plain).toString());
            if (end < 0)
                return row;
            rest = rest.sliced(end + 1);
        }
    }

    QString takeQuoted(QStringView &rest, Row &row)
    {
        QString cell;
        for (rest = rest.sliced(1);;) {
            const qsizetype quote = rest.indexOf('"');
            if (quote >= 0) {
                cell += rest.first(quote);
                rest = rest.sliced(quote + 1);
                if (!rest.startsWith('"'))
                    return cell;
                cell += '"';
                rest = rest.sliced(1);
            } else if (m_next < m_lines.size()) {
                cell += rest.toString() + '\n';
                row.isLegacy = row.isLegacy || m_lines[m_next].legacy;
                rest = m_lines[m_next++].text;
            } else {
                throw Failure(Failure::Invalid, Tr::tr("A quote is not closed."),
                              Tr::tr("Within quotes, write a quote twice."));
            }
        }
    }

    void requireWellFormed(const Row &row) const
    {
        for (qsizetype index = 0; index < row.cells.size(); ++index) {
            const bool isKnown = std::ranges::count(m_columns, index) > 0;
            if (index > m_columns[ValueColumn] && !isKnown && m_header.value(index).trimmed().isEmpty() &&
                !row.cells[index].trimmed().isEmpty()) {
                throw Failure(Failure::Invalid, Tr::tr("The row has more cells than the header."),
                              Tr::tr("Put a value that holds a separator in quotes."));
            }
            const auto isBeyondAscii = [](QChar letter) { return letter > u'\x7f'; };
            if (row.isLegacy && isKnown && std::ranges::any_of(row.cells[index], isBeyondAscii)) {
                throw Failure(Failure::Invalid, Tr::tr("The text is not UTF-8, and its code page cannot be told."),
                              Tr::tr("Save the file as CSV in UTF-8."));
            }
        }
    }

    void addRow(const Row &row, qsizetype line)
    {
        static const QRegularExpression escaped(R"(\Aescaped\((.*)\)\z)", QRegularExpression::CaseInsensitiveOption);
        requireWellFormed(row);
        const auto cell = [&](Column column) { return row.cells.value(m_columns.at(column)); };
        const QRegularExpressionMatch escape = escaped.match(cell(EncodingColumn).trimmed());
        const auto bytesOf = [&](const QString &text) {
            return escape.hasMatch() ? QByteArray::fromPercentEncoding(text.toUtf8()) : text.toUtf8();
        };
        const QString type = cell(TypeColumn).trimmed().toLower();
        if (type != "namespace" && type != "data" && type != "file") {
            throw Failure(Failure::Invalid, Tr::tr("'%1' is not a type of row.").arg(plainText(type)),
                          Tr::tr("Use one of these: %1.").arg("namespace, data, file"));
        }
        const QByteArray name = bytesOf(cell(KeyColumn).trimmed());
        requireName(name);
        if (type == "namespace") {
            m_space = name;
            m_keys.append({name});
            return;
        }
        if (m_space.isEmpty()) {
            throw Failure(Failure::Invalid, Tr::tr("A key comes before the first namespace."),
                          Tr::tr("Put a row such as 'settings,namespace,,' above it."));
        }
        if (row.cells.size() <= m_columns[ValueColumn])
            throw Failure(Failure::Invalid, Tr::tr("The row has no value."));
        RawKey key{m_space, name};
        decodeValue(key, escape.hasMatch() ? escape.captured(1) : cell(EncodingColumn).trimmed(),
                    type == "file" ? m_load(cell(ValueColumn).trimmed()) : bytesOf(cell(ValueColumn)));
        const auto &[earlier, earlierLine] = m_seen.try_emplace({m_space, name}, key, line).first->second;
        if (earlier != key) {
            throw Failure(
                Failure::Invalid,
                Tr::tr("Line %1 gives \"%2\" another value.").arg(QString::number(earlierLine), plainText(key.path())));
        }
        if (m_space == wifiNamespace && cell(EncodingColumn).trimmed().startsWith("blob_", Qt::CaseInsensitive))
            m_wifiTexts.insert(name, bytesOf(cell(ValueColumn)));
        if (earlierLine == line)
            m_keys << key;
    }

    QList<CsvLine> m_lines;
    const FileLoader &m_load;
    qsizetype m_next = 0;
    QChar m_separator;
    /// If the header has spaces around its cells, those around values are padding too. Otherwise they are text.
    bool m_isPadded = false;
    QStringList m_header;
    Columns m_columns{KeyColumn, TypeColumn, EncodingColumn, ValueColumn};
    QByteArray m_space;
    QList<RawKey> m_keys;
    QMap<QByteArray, QByteArray> m_wifiTexts;
    std::map<std::pair<QByteArray, QByteArray>, std::pair<RawKey, qsizetype>> m_seen;
};

} // namespace

QList<RawKey> parseKeysCsv(QByteArrayView bytes, const FileLoader &load)
{
    return KeysReader(bytes, load).read();
}

QList<RawKey> readKeysCsv(const QString &path)
{
    const QByteArray bytes = readFile(path, maxCsvBytes);
    try {
        return parseKeysCsv(bytes, [&](const QString &name) {
            const QString besideCsv = QFileInfo(path).dir().filePath(name);
            return readFile(QFileInfo::exists(name) || !QFileInfo::exists(besideCsv) ? name : besideCsv, maxCsvBytes);
        });
    } catch (const Failure &failure) {
        throw Failure(failure.kind(), shownPath(path) + ": " + failure.cause(), failure.remedy());
    }
}

} // namespace esparted::nvs
