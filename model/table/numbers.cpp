#include "model/table/numbers.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/support/units.h"

#include <QRegularExpression>

namespace esparted {
namespace {

constexpr qint64 saturation = qint64(1) << 40;

qint64 saturated(qint64 value)
{
    return qBound(-saturation, value, saturation);
}

int digitValue(QChar digit)
{
    const char16_t lower = digit.toLower().unicode();
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : digit.isDigit() ? digit.digitValue() : -1;
}

/// Python's int(text, 0): a sign, a base prefix, single underscores, and no leading zero on a decimal.
std::optional<qint64> parsePythonInteger(QStringView text)
{
    const bool negative = text.startsWith(u'-');
    if (negative || text.startsWith(u'+'))
        text = text.sliced(1);

    const QChar mark = text.size() > 2 && text[0] == u'0' ? text[1].toLower() : QChar();
    const int base = mark == u'x' ? 16 : mark == u'o' ? 8 : mark == u'b' ? 2 : 10;
    if (base != 10)
        text = text.sliced(text[2] == u'_' ? 3 : 2);
    if (text.isEmpty() || text.startsWith(u'_') || text.endsWith(u'_') || text.contains(u"__"))
        return std::nullopt;

    qint64 value = 0;
    for (const QChar digit : text) {
        if (digit == u'_')
            continue;
        const int next = digitValue(digit);
        if (next < 0 || next >= base)
            return std::nullopt;
        value = saturated(value * base + next);
    }
    if (base == 10 && value != 0 && digitValue(text[0]) == 0)
        return std::nullopt;
    return negative ? -value : value;
}

/// "1.5M", "24 KB", "512 bytes": the sign, the whole part, the fraction and the unit's letter.
QRegularExpressionMatch matchQuantity(QStringView text)
{
    static const QRegularExpression quantity(
        R"(^([-+]?)(0x[0-9a-f]+(?=\s*[km])|0|[1-9]\d*|(?=\.\d))(?:\.(\d{1,9}))?\s*(?:([km])(?:i?b(?:ytes?)?)?|b(?:ytes?)?)$)",
        QRegularExpression::CaseInsensitiveOption);
    return quantity.match(text.trimmed().toString());
}

/// "1.024K" is 1024K to a reader who groups thousands with points.
bool mayGroupThousands(const QRegularExpressionMatch &quantity)
{
    return quantity.capturedLength(3) == 3 && parsePythonInteger(quantity.captured(2)).value_or(0) != 0 &&
           quantity.captured(4).toLower() != "m";
}

} // namespace

std::optional<qint64> parseIdfNumber(QStringView text)
{
    qint64 unit = 1;
    while (text.endsWith(u'k', Qt::CaseInsensitive) || text.endsWith(u'm', Qt::CaseInsensitive)) {
        unit = qMin(unit * (text.back().toLower() == u'k' ? KB : MB), saturation);
        text.chop(1);
    }
    const std::optional<qint64> count = parsePythonInteger(text.trimmed());
    if (!count)
        return std::nullopt;
    return qBound(-saturation / unit, *count, saturation / unit) * unit;
}

std::optional<qint64> parseNumber(QStringView text)
{
    if (const std::optional<qint64> strict = parseIdfNumber(text.trimmed()))
        return strict;
    // Spreadsheets and data frames write whole numbers so.
    static const QRegularExpression zeroFraction(R"(^([1-9]\d*)\.00?$)");
    if (const QRegularExpressionMatch whole = zeroFraction.match(text.trimmed().toString()); whole.hasMatch())
        return parseIdfNumber(whole.captured(1));
    const QRegularExpressionMatch quantity = matchQuantity(text);
    const QString fraction = quantity.captured(3);
    if (!quantity.hasMatch() || mayGroupThousands(quantity) ||
        (!fraction.isEmpty() && quantity.captured(2).contains('x', Qt::CaseInsensitive)))
        return std::nullopt;

    const QString letter = quantity.captured(4).toLower();
    const qint64 unit = letter == "m" ? MB : letter == "k" ? KB : 1;
    qint64 scale = 1;
    for (qsizetype place = 0; place < fraction.size(); ++place)
        scale *= 10;
    const qint64 part = fraction.toLongLong() * unit;
    if (part % scale != 0)
        return std::nullopt;
    const qint64 value = saturated(parsePythonInteger(quantity.captured(2)).value_or(0) * unit + part / scale);
    return quantity.captured(1) == "-" ? -value : value;
}

QString whyNotANumber(const QString &text)
{
    static const QRegularExpression leadingZero(R"(^0\d+\s*[a-z]*$)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression grouped(R"(^\d+([.,' ]\d+)+\s*[a-z]*$)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression bareHex("^[0-9a-f]+h?$", QRegularExpression::CaseInsensitiveOption);
    const QString shown = plainText(text.left(40));
    const QRegularExpressionMatch quantity = matchQuantity(text);
    if (quantity.hasMatch() && !mayGroupThousands(quantity))
        return Tr::tr("'%1' is not a whole number of bytes. Write it in K or in hex.").arg(shown);
    if (leadingZero.match(text).hasMatch())
        return Tr::tr("'%1' could be decimal, octal or hex. Remove the leading zero, or start it with 0x.").arg(shown);
    if (grouped.match(text).hasMatch())
        return Tr::tr("The separator in '%1' could mark a fraction or thousands. Write it without one.").arg(shown);
    if (bareHex.match(text).hasMatch())
        return Tr::tr("'%1' looks like hex without its prefix. Start it with 0x.").arg(shown);
    return Tr::tr("'%1' is not a number. Write it like 64K, 1M, 0x10000 or 4096.").arg(shown);
}

qint64 requireNumber(const QString &text, const QString &what)
{
    const std::optional<qint64> number = parseNumber(text);
    if (!number)
        throw Failure(Failure::Invalid, what + ": " + whyNotANumber(text));
    if (*number < 0 || *number >= addressSpace) {
        throw Failure(Failure::Invalid,
                      what + ": " + Tr::tr("'%1' must lie between 0 and 0xffffffff.").arg(plainText(text)));
    }
    return *number;
}

} // namespace esparted
