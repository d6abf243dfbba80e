#include "model/table/csv/csv_text.h"

#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <array>
#include <optional>

namespace esparted {
namespace {

using Encoding = QStringConverter::Encoding;
constexpr QChar byteOrderMark = QChar::ByteOrderMark;

/// Windows-1252 from 0x80 to 0x9f; its five gaps keep their Latin-1 values.
constexpr QStringView windowsBlock = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

QString fromWindows1252(QByteArrayView bytes)
{
    QString text = QString::fromLatin1(bytes);
    for (QChar &letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xa0)
            letter = windowsBlock[letter.unicode() - 0x80];
    }
    return text;
}

std::optional<QByteArray> toWindows1252(const QString &text)
{
    QByteArray bytes;
    for (const QChar letter : text) {
        const qsizetype special = windowsBlock.indexOf(letter);
        if (special < 0 && letter.unicode() > 0xff)
            return std::nullopt;
        bytes += static_cast<char>(special < 0 ? letter.unicode() : 0x80 + special);
    }
    return bytes;
}

QByteArray encodeAs(Encoding encoding, const QString &text)
{
    return QStringEncoder(encoding).encode(text);
}

/// Nothing unless encoding the result gives the bytes back.
std::optional<QString> decodeExactly(Encoding encoding, QByteArrayView bytes)
{
    const QString text = QStringDecoder(encoding, QStringConverter::Flag::ConvertInitialBom).decode(bytes);
    if (encodeAs(encoding, text) != bytes.toByteArray())
        return std::nullopt;
    return text;
}

/// The line breaks of Python's splitlines(), which ESP-IDF uses.
bool breaksLine(QChar letter)
{
    return QStringView(u"\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029").contains(letter);
}

void appendLines(CsvText &csv, QStringView text, bool legacy)
{
    while (!text.isEmpty()) {
        const qsizetype length = std::ranges::find_if(text, breaksLine) - text.begin();
        const qsizetype ending = length == text.size() ? 0 : text.sliced(length).startsWith(u"\r\n") ? 2 : 1;
        csv.lines.append({text.first(length).toString(), text.sliced(length, ending).toString(), ++csv.lastId, legacy});
        text = text.sliced(length + ending);
    }
}

/// Line by line, since a file can mix UTF-8 with comments in a legacy code page.
void appendEightBitLines(CsvText &csv, QByteArrayView bytes)
{
    while (!bytes.isEmpty()) {
        const qsizetype length =
            std::ranges::find_if(bytes, [](char byte) { return byte == '\n' || byte == '\r'; }) - bytes.begin();
        const qsizetype ending = bytes.sliced(length).startsWith("\r\n") ? 2 : 1;
        const QByteArrayView line = bytes.first(qMin(length + ending, bytes.size()));
        const std::optional<QString> utf8 = decodeExactly(QStringConverter::Utf8, line);
        appendLines(csv, utf8 ? *utf8 : fromWindows1252(line), !utf8);
        bytes = bytes.sliced(line.size());
    }
}

Encoding guessEncoding(QByteArrayView bytes)
{
    constexpr std::array marked{QStringConverter::Utf32LE, QStringConverter::Utf32BE, QStringConverter::Utf16LE,
                                QStringConverter::Utf16BE};
    for (const Encoding encoding : marked) {
        if (bytes.startsWith(encodeAs(encoding, byteOrderMark)))
            return encoding;
    }
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)
        return QStringConverter::Utf16LE;
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)
        return QStringConverter::Utf16BE;
    return QStringConverter::Utf8;
}

Failure notText(QByteArrayView bytes)
{
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xd0\xcf\x11\xe0"))
        return {Failure::Invalid, Tr::tr("This is a spreadsheet or an archive."), Tr::tr("Save it as CSV.")};
    if (bytes.startsWith('\xe9') || bytes.startsWith("\xff\xff\xff\xff")) {
        return {Failure::Invalid, Tr::tr("This looks like firmware or a flash image, not a partition table."),
                Tr::tr("Open it as a flash image, or as an app.")};
    }
    return {Failure::Invalid, Tr::tr("This is neither CSV text nor a binary partition table."),
            Tr::tr("Check that it is the right file, and complete.")};
}

QString usualEnding(const CsvText &csv)
{
    const QString first = csv.lines.value(0).ending;
    return first.startsWith('\r') ? first : "\n";
}

QString firstCell(const QString &line)
{
    static const QRegularExpression separator("[,;\t]");
    return line.left(line.indexOf(separator)).trimmed();
}

/// Gives each line without identity that of an unclaimed old line with the same key.
void claimLines(QList<CsvLine> &lines, const QList<CsvLine> &old, QSet<int> &claimed, QString (*key)(const QString &))
{
    QHash<QString, QList<const CsvLine *>> candidates;
    for (const CsvLine &line : old) {
        if (!claimed.contains(line.id))
            candidates[key(line.text)].append(&line);
    }
    for (CsvLine &line : lines) {
        QList<const CsvLine *> &same = candidates[key(line.text)];
        if (line.id == 0 && !same.isEmpty()) {
            const CsvLine *match = same.takeFirst();
            line = {line.text, match->ending, match->id, match->legacy};
            claimed.insert(match->id);
        }
    }
}

} // namespace

int CsvText::insertLine(qsizetype index, const QString &text)
{
    QString ending = usualEnding(*this);
    if (index == lines.size() && index > 0 && lines.last().ending.isEmpty())
        std::swap(ending, lines.last().ending);
    lines.insert(index, {text, ending, ++lastId});
    return lastId;
}

qsizetype CsvText::indexOf(int id) const
{
    const auto found = std::ranges::find(lines, id, &CsvLine::id);
    return found == lines.end() ? -1 : found - lines.begin();
}

QString CsvText::plain() const
{
    QString text;
    for (const CsvLine &line : lines)
        text += line.ending.isEmpty() ? line.text : line.text + '\n';
    return text;
}

bool CsvText::idfReadsEncoding() const
{
    // ESP-IDF takes the mark of UTF-32LE for that of UTF-16.
    return encoding == QStringConverter::Utf8 || (hasBom && encoding != QStringConverter::Utf32LE);
}

CsvText decodeCsv(QByteArrayView bytes)
{
    CsvText csv{.encoding = guessEncoding(bytes)};
    const QByteArray mark = encodeAs(csv.encoding, byteOrderMark);
    csv.hasBom = bytes.startsWith(mark);
    const QByteArrayView body = bytes.sliced(csv.hasBom ? mark.size() : 0);

    if (csv.encoding == QStringConverter::Utf8) {
        if (body.contains('\0') || body.startsWith("\xff\xff\xff\xff"))
            throw notText(bytes);
        appendEightBitLines(csv, body);
        return csv;
    }
    const std::optional<QString> text = decodeExactly(csv.encoding, body);
    if (!text || text->contains(QChar::Null))
        throw notText(bytes);
    appendLines(csv, *text, false);
    return csv;
}

QByteArray encodeCsv(const CsvText &text)
{
    QByteArray bytes = text.hasBom ? encodeAs(text.encoding, byteOrderMark) : QByteArray();
    for (const CsvLine &line : text.lines) {
        const QString whole = line.text + line.ending;
        const std::optional<QByteArray> legacy = line.legacy ? toWindows1252(whole) : std::nullopt;
        bytes += legacy ? *legacy : encodeAs(text.encoding, whole);
    }
    return bytes;
}

CsvText retyped(const CsvText &before, const QString &plain)
{
    CsvText typed;
    appendLines(typed, QString(plain).remove(QChar::Null), false);
    const bool endsOpen = !typed.lines.isEmpty() && typed.lines.last().ending.isEmpty();

    CsvText after = before;
    after.lines.clear();
    for (const CsvLine &line : std::as_const(typed.lines))
        after.lines.append({line.text});
    QSet<int> claimed;
    claimLines(after.lines, before.lines, claimed, [](const QString &line) { return line; });
    claimLines(after.lines, before.lines, claimed, firstCell);
    // What is left with the same other cells was renamed.
    claimLines(after.lines, before.lines, claimed,
               [](const QString &line) { return line.trimmed().mid(firstCell(line).size()).simplified(); });

    for (CsvLine &line : after.lines) {
        if (line.id == 0)
            line.id = ++after.lastId;
        if (line.ending.isEmpty())
            line.ending = usualEnding(before);
    }
    if (endsOpen)
        after.lines.last().ending.clear();
    return after;
}

} // namespace esparted
