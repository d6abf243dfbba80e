#include "app/gui/common/colors.h"

#include <QPainter>
#include <QPixmapCache>

#include <functional>

namespace esparted::gui {
namespace {

/// Painted in units of a 64th, with pixels enough for twice that size.
constexpr int iconPixels = 128;

QIcon paintedIcon(const QString &key, const std::function<void(QPainter &)> &paint)
{
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        pixmap = QPixmap(iconPixels, iconPixels);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(2, 2);
        painter.setPen(Qt::NoPen);
        paint(painter);
        painter.end();
        QPixmapCache::insert(key, pixmap);
    }
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness();
}

QColor kindColor(const Partition &partition)
{
    if (partition.isApp())
        return QRgb(partition.isOtaSlot() ? 0x56b4e9 : 0x0072b2);
    if (partition.isFileSystem())
        return QRgb(0x009e73);
    if (partition.isData(subtype::nvs) || partition.isData(subtype::nvsKeys))
        return QRgb(0xe69f00);
    if (partition.isData(subtype::otadata) || partition.isData(subtype::teeOtadata) || partition.isData(subtype::phy))
        return QRgb(0xcc79a7);
    if (partition.type == type::bootloader || partition.type == type::partitionTable)
        return QRgb(0x8c8c8c);
    return QRgb(0xc9bd2e);
}

QColor severityColor(Severity severity, const QPalette &palette)
{
    const bool dark = isDark(palette);
    if (severity == Severity::Error)
        return QRgb(dark ? 0xff7a66 : 0xc62f14);
    if (severity == Severity::Warning)
        return QRgb(dark ? 0xf0b83c : 0xb87900);
    return QRgb(dark ? 0x7cb8ee : 0x2a72c4);
}

QColor mixed(const QColor &color, const QColor &base, double amount)
{
    const auto blend = [amount](int own, int other) { return qRound(own * amount + other * (1 - amount)); };
    return {blend(color.red(), base.red()), blend(color.green(), base.green()), blend(color.blue(), base.blue())};
}

QColor mutedText(const QPalette &palette)
{
    return mixed(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.65);
}

QIcon severityIcon(Severity severity, const QPalette &palette)
{
    const QColor color = severityColor(severity, palette);
    return paintedIcon("severity" + color.name(), [&](QPainter &painter) {
        painter.setBrush(color);
        if (severity == Severity::Warning)
            painter.drawPolygon(QPolygon({{32, 3}, {63, 59}, {1, 59}}));
        else
            painter.drawEllipse(4, 4, 56, 56);
        painter.setPen(QPen(palette.color(QPalette::Base), 8, Qt::SolidLine, Qt::RoundCap));
        if (severity == Severity::Error)
            painter.drawLines(QList<QLine>{{22, 22, 42, 42}, {42, 22, 22, 42}});
        else if (severity == Severity::Warning)
            painter.drawLines(QList<QLine>{{32, 23, 32, 38}, {32, 49, 32, 50}});
        else
            painter.drawLines(QList<QLine>{{32, 17, 32, 18}, {32, 30, 32, 47}});
    });
}

QIcon swatchIcon(const Partition &partition)
{
    const QColor color = kindColor(partition);
    return paintedIcon("swatch" + color.name(), [&](QPainter &painter) {
        painter.setBrush(color);
        painter.drawRoundedRect(8, 8, 48, 48, 10, 10);
    });
}

QIcon applicationIcon()
{
    // Painted, since Qt's SVG plug-in may not be installed. resources/icons has the same picture.
    return paintedIcon("application", [](QPainter &painter) {
        painter.setBrush(QColor(0x24303c));
        painter.drawRoundedRect(2, 10, 60, 44, 8, 8);
        painter.fillRect(8, 18, 8, 28, QColor(0xe69f00));
        painter.fillRect(18, 18, 22, 28, QColor(0x56b4e9));
        painter.fillRect(42, 18, 14, 28, QColor(0x009e73));
    });
}

} // namespace esparted::gui
