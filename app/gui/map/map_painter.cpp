#include "app/gui/map/map_painter.h"

#include "app/gui/common/colors.h"
#include "app/gui/map/block_labels.h"

#include <QPainter>
#include <QPainterPath>

namespace esparted::gui {
namespace {

constexpr int narrowestDecorated = 18;
constexpr int roomyBlock = 80;

class BandPainter {
public:
    BandPainter(QPainter &painter, const MapGeometry &geometry, const QPalette &palette)
        : m_painter(painter), m_geometry(geometry), m_palette(palette), m_base(palette.color(QPalette::Base)),
          m_metrics(painter.font())
    {
    }

    void paint(const MapBand &band, const QRectF &area, const MapHighlights &highlights)
    {
        const QList<PlacedBlock> blocks =
            placedBlocks(band, m_geometry, area, highlights.isDragging ? highlights.grippedId : 0);
        for (const PlacedBlock &placed : blocks)
            paintBlock(placed.block, placed.rect);
        const QColor alarm = severityColor(Severity::Error, m_palette);
        for (const Range &conflict : band.conflicts) {
            const QRect rect = inWholePixels(m_geometry.rectOf(conflict, area));
            // Above and below the labels, which could not be read through it.
            const int strip = qMax(6, qRound(rect.height() / 2.0 - m_metrics.height()) - 2);
            const QBrush hatching(alarm, Qt::BDiagPattern);
            m_painter.fillRect(rect.left(), rect.top(), rect.width(), strip, hatching);
            m_painter.fillRect(rect.left(), rect.bottom() - strip + 1, rect.width(), strip, hatching);
            outline(rect, QPen(alarm, 1));
        }
        // Last, so that an overlapping block cannot cover a name.
        for (const BlockLabel &label : blockLabels(blocks, m_geometry.area, m_painter.font()))
            paintLabel(label);
        paintHighlights(blocks, area, highlights);
    }

    void paintRibbon(const Ribbon &ribbon)
    {
        const QRectF from = m_geometry.rectOf(ribbon.from, m_geometry.boardBand());
        const QRectF to = m_geometry.rectOf(ribbon.to, m_geometry.layoutBand());
        const double middle = (from.bottom() + to.top()) / 2;
        QPainterPath path(from.bottomLeft() + QPointF(1, 0));
        path.cubicTo({from.left() + 1, middle}, {to.left() + 1, middle}, to.topLeft() + QPointF(1, 0));
        path.lineTo(to.topRight() - QPointF(1, 0));
        path.cubicTo({to.right() - 1, middle}, {from.right() - 1, middle}, from.bottomRight() - QPointF(1, 0));
        QColor color = ribbon.color;
        color.setAlphaF(0.3F);
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.fillPath(path, color);
        m_painter.setRenderHint(QPainter::Antialiasing, false);
    }

private:
    void paintHighlights(const QList<PlacedBlock> &blocks, const QRectF &area, const MapHighlights &highlights)
    {
        const QColor ink = m_palette.color(QPalette::Text);
        for (const auto &[block, rect] : blocks) {
            if (block.id != 0 && block.id == highlights.selectedId)
                outline(rect, QPen(highlights.hasFocus ? m_palette.color(QPalette::Highlight) : ink, 2));
            if (block.id == 0 || block.id != highlights.grippedId || rect.width() < narrowestDecorated)
                continue;
            // In a narrow block they keep below the label.
            const int height = rect.width() > roomyBlock ? 22 : 10;
            const int top = rect.width() > roomyBlock ? rect.center().y() - height / 2 : rect.bottom() - height - 3;
            if (highlights.startGrip)
                m_painter.fillRect(rect.left() + 5, top, 2, height, mutedText(m_palette));
            if (highlights.endGrip)
                m_painter.fillRect(rect.right() - 6, top, 2, height, mutedText(m_palette));
        }
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.setPen(QPen(mutedText(m_palette), 1));
        m_painter.setBrush(m_base);
        for (const qint64 border : highlights.borders)
            m_painter.drawEllipse(QPointF(m_geometry.xOf(border), area.top() + 12), 4, 4);
        m_painter.setRenderHint(QPainter::Antialiasing, false);
    }

    void outline(const QRect &rect, const QPen &pen)
    {
        m_painter.setPen(pen);
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRect(rect.adjusted(0, 0, -1, -1));
    }

    void paintBlock(const MapBlock &block, const QRect &rect)
    {
        if (block.kind == MapBlock::Free) {
            outline(rect, QPen(mixed(m_palette.color(QPalette::Text), m_base, 0.35), 1, Qt::DashLine));
            return;
        }
        m_painter.fillRect(rect, mixed(block.color, m_base, isDark(m_palette) ? 0.38 : 0.28));
        m_painter.fillRect(rect.left(), rect.top(), rect.width(), 4, block.color);
        if (block.usedBytes && block.range.size > 0) {
            const bool overflows = *block.usedBytes > block.range.size;
            const auto width =
                static_cast<int>(rect.width() * qMin(*block.usedBytes, block.range.size) / block.range.size);
            const QRect bar(rect.left(), rect.bottom() - 6, rect.width(), 7);
            m_painter.fillRect(bar, mixed(block.color, m_base, 0.12));
            m_painter.fillRect(bar.adjusted(0, 0, width - bar.width(), 0),
                               overflows ? severityColor(Severity::Error, m_palette) : block.color);
        }
        if (block.kind == MapBlock::Unlisted)
            outline(rect, QPen(severityColor(Severity::Warning, m_palette), 2, Qt::DashLine));
        if (block.problem && rect.width() >= narrowestDecorated)
            severityIcon(*block.problem, m_palette).paint(&m_painter, rect.right() - 16, rect.top() + 6, 14, 14);
    }

    void paintLabel(const BlockLabel &label)
    {
        const double length = label.runsUpward ? label.room.height() : label.room.width();
        const double titleHeight = QFontMetricsF(label.titleFont).height();
        const double sizeHeight = label.size.isEmpty() ? 0 : QFontMetricsF(label.sizeFont).height();
        const QRectF title(-length / 2, -(titleHeight + sizeHeight) / 2, length, titleHeight);
        m_painter.save();
        // A little below the middle, which the coloured edge shifts.
        m_painter.translate(label.room.center().toPoint() + QPoint(0, 1));
        m_painter.rotate(label.runsUpward ? -90 : 0);
        m_painter.setFont(label.titleFont);
        m_painter.setPen(label.isQuiet ? mutedText(m_palette) : m_palette.color(QPalette::Text));
        m_painter.drawText(title, Qt::AlignCenter, label.title);
        m_painter.setFont(label.sizeFont);
        m_painter.setPen(mixed(m_palette.color(QPalette::Text), m_base, 0.75));
        m_painter.drawText(QRectF(title.bottomLeft(), QSizeF(length, sizeHeight)), Qt::AlignCenter, label.size);
        m_painter.restore();
    }

    QPainter &m_painter;
    const MapGeometry &m_geometry;
    const QPalette &m_palette;
    QColor m_base;
    QFontMetricsF m_metrics;
};

} // namespace

void paintMap(QPainter &painter, const MapScene &scene, const MapGeometry &geometry, const MapHighlights &highlights,
              const QPalette &palette)
{
    BandPainter bands(painter, geometry, palette);
    if (scene.board)
        bands.paint(*scene.board, geometry.boardBand(), {});
    for (const Ribbon &ribbon : scene.ribbons)
        bands.paintRibbon(ribbon);
    bands.paint(scene.layout, geometry.layoutBand(), highlights);
}

} // namespace esparted::gui
