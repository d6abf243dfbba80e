#include "model/support/format.h"

#include "model/support/units.h"

namespace esparted {

QString hexText(qint64 value)
{
    return (value < 0 ? "-0x" : "0x") + QString::number(qAbs(value), 16);
}

QString sentences(const QString &first, const QString &second)
{
    const bool needsSpace = !first.isEmpty() && !second.isEmpty() && !first.endsWith(u'。');
    return needsSpace ? first + ' ' + second : first + second;
}

QString sizeForJson(qint64 bytes)
{
    if (bytes != 0 && bytes % MB == 0)
        return QString::number(bytes / MB) + "MB";
    return bytes % KB == 0 ? QString::number(bytes / KB) + "KB" : QString::number(bytes) + "B";
}

QString sizeForCsv(qint64 bytes)
{
    if (bytes % MB == 0)
        return QString::number(bytes / MB) + 'M';
    return bytes % KB == 0 ? QString::number(bytes / KB) + 'K' : hexText(bytes);
}

QString sizeForPeople(qint64 bytes)
{
    const auto inUnits = [bytes](qint64 unit) { return static_cast<double>(bytes) / static_cast<double>(unit); };
    // Three decimals would read as thousands in much of the world.
    if (bytes >= MB && bytes % (MB / 4) == 0)
        return QString::number(inUnits(MB), 'g', 10) + " MB";
    if (bytes % KB == 0)
        return QString::number(bytes / KB) + " KB";
    return bytes > KB ? QString::number(inUnits(KB), 'f', 1) + " KB" : QString::number(bytes) + " B";
}

QString plainText(const QString &untrusted)
{
    QString shown;
    shown.reserve(untrusted.size());
    for (const QChar letter : untrusted) {
        const QChar::Category category = letter.category();
        const auto code = static_cast<int>(letter.unicode());
        if (category == QChar::Other_Control)
            shown += QString::asprintf("\\x%02x", code);
        else if (category == QChar::Other_Format || category == QChar::Separator_Line ||
                 category == QChar::Separator_Paragraph)
            shown += QString::asprintf("\\u%04x", code);
        else
            shown += letter;
    }
    return shown;
}

} // namespace esparted
