#include "app/gui/common/icons.h"

#include "app/gui/common/colors.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QRawFont>
#include <QResource>

namespace esparted::gui {
namespace {

constexpr double glyphUnits = 512;

/// In a square of `glyphUnits` above the base line.
QPainterPath outlineOf(Glyph glyph)
{
    static QHash<char16_t, QPainterPath> outlines;
    const auto code = static_cast<char16_t>(glyph);
    if (!outlines.contains(code)) {
        // Not kept, since a font must not outlive the application.
        const QRawFont font(QResource(":/icons/icons.ttf").uncompressedData(), glyphUnits, QFont::PreferNoHinting);
        outlines.insert(code, font.pathForGlyph(font.glyphIndexesForString(QString(QChar(code))).value(0)));
    }
    return outlines.value(code);
}

class GlyphEngine : public QIconEngine {
public:
    GlyphEngine(Glyph glyph, const QColor &color) : m_glyph(glyph), m_color(color) {}

    QIconEngine *clone() const override { return new GlyphEngine(m_glyph, m_color); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const double side = qMin(rect.width(), rect.height());
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center() + QPointF(-side, side) / 2);
        painter->scale(side / glyphUnits, side / glyphUnits);
        painter->fillPath(outlineOf(m_glyph), colorFor(mode));
        painter->restore();
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QColor colorFor(QIcon::Mode mode) const
    {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Selected)
            return palette.color(QPalette::HighlightedText);
        const QColor text = palette.color(QPalette::WindowText);
        const QColor window = palette.color(QPalette::Window);
        if (mode == QIcon::Disabled)
            return mixed(text, window, 0.3);
        return m_color.isValid() ? m_color : mixed(text, window, 0.75);
    }

    Glyph m_glyph;
    QColor m_color;
};

} // namespace

QIcon iconOf(Glyph glyph, const QColor &color)
{
    return QIcon(new GlyphEngine(glyph, color));
}

} // namespace esparted::gui
