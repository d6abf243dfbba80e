#include "model/table/size_text.h"

#include "model/support/format.h"
#include "model/support/units.h"
#include "model/table/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace esparted {
namespace {

qint64 bytesOfCount(double count, qint64 unit)
{
    const auto bytes = static_cast<qint64>(std::ceil(count * static_cast<double>(unit)));
    return count == std::floor(count) ? bytes : alignUp(bytes, sectorSize);
}

qint64 likeliestSize(double count, const SizeContext &context)
{
    QList<qint64> readings;
    for (const qint64 unit : {qint64(1), KB, MB}) {
        const bool isPossible = count * static_cast<double>(unit) >= sectorSize || unit == MB;
        const qint64 size = bytesOfCount(count, unit);
        if (isPossible && (readings.isEmpty() || size < context.flashSize.value_or(16 * MB)))
            readings << size;
    }
    const auto present = static_cast<double>(qMax(context.present, sectorSize));
    return std::ranges::min(readings, {},
                            [&](qint64 size) { return std::abs(std::log(static_cast<double>(size) / present)); });
}

std::optional<qint64> withoutGrouping(QString number)
{
    static const QRegularExpression separator("[.,' ]");
    return parseIdfNumber(number.remove(separator));
}

} // namespace

QString sizeInKilobytes(qint64 bytes)
{
    return bytes % KB == 0 ? QString::number(bytes / KB) + " KB" : sizeForPeople(bytes);
}

std::optional<qint64> typedSize(const QString &text, const SizeContext &context)
{
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}([.,' ]\d{3}){2}$)");
    if (grouped.match(text.trimmed()).hasMatch())
        return withoutGrouping(text.trimmed());
    // Three digits after a comma could be thousands.
    static const QRegularExpression decimal(R"(^((?:0|[1-9]\d{0,9})(?:\.\d{1,9}|,\d{1,2})?)\s*(m(?:i?b)?)?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = decimal.match(text.trimmed());
    if (!match.hasMatch())
        return parseNumber(text);
    const double count = match.captured(1).replace(',', '.').toDouble();
    return match.capturedLength(2) > 0 ? bytesOfCount(count, MB) : likeliestSize(count, context);
}

std::optional<qint64> appSizeInBuildOutput(const QString &text)
{
    static const QList<QRegularExpression> patterns{
        QRegularExpression(R"((?s)too small for binary\s.*?\ssize\s+(0x[0-9a-fA-F]+))"),
        QRegularExpression(R"((?<!Bootloader )binary size (0x[0-9a-fA-F]+))"),
        QRegularExpression(R"(program size \((\d+) bytes)"),
        QRegularExpression(R"(Flash:[^(]*\(used (\d+) bytes)"),
        QRegularExpression(R"(Sketch uses (\d[\d.,]*))"),
        // Arduino in another language. Its second line, on the variables, has the same form.
        QRegularExpression(
            R"((?si)^(?:(?!variab|\x{53d8}\x{91cf}).)*?(\d[\d.,]*) ?\D{1,12}[(\x{ff08}]\d+ ?%[)\x{ff09}])"),
    };
    for (const QRegularExpression &pattern : patterns) {
        if (const QRegularExpressionMatch match = pattern.match(text); match.hasMatch())
            return withoutGrouping(match.captured(1));
    }
    return std::nullopt;
}

} // namespace esparted
