#include "app/gui/map/map_painter.h"

#include "app/gui/common/colors.h"
#include "model/support/format.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace esparted::gui {
namespace {

constexpr double boardShare = 0.32;
constexpr double ribbonShare = 0.16;
constexpr double labelPadding = 3;
constexpr double narrowestLabel = 18;
constexpr double smallType = 0.8;
constexpr int roomyBlock = 80;

class BandPainter {
public:
    BandPainter(QPainter &painter, const MapGeometry &geometry, const QPalette &palette)
        : m_painter(painter), m_geometry(geometry), m_palette(palette), m_base(palette.color(QPalette::Base)),
          m_metrics(painter.font())
    {
    }

    void paint(const MapBand &band, const QRectF &area)
    {
        for (const MapBlock &block : band.blocks)
            paintBlock(block, inner(block.range, area));
        const QColor alarm = severityColor(Severity::Error, m_palette);
        for (const Range &conflict : band.conflicts) {
            const QRect rect = inner(conflict, area);
            // Above and below the labels, which could not be read through it.
            const int strip = qMax(6, qRound(rect.height() / 2.0 - m_metrics.height()) - 2);
            const QBrush hatching(alarm, Qt::BDiagPattern);
            m_painter.fillRect(rect.left(), rect.top(), rect.width(), strip, hatching);
            m_painter.fillRect(rect.left(), rect.bottom() - strip + 1, rect.width(), strip, hatching);
            outline(rect, QPen(alarm, 1));
        }
        // Last, so that an overlapping block cannot cover a name.
        double labelledUpTo = m_geometry.area.left() - 1;
        QList<MapBlock> ordered = band.blocks;
        std::ranges::stable_sort(ordered, {}, [](const MapBlock &block) {
            return std::pair(block.range.offset, block.kind == MapBlock::Free);
        });
        for (const MapBlock &block : std::as_const(ordered)) {
            QRectF room = QRectF(inner(block.range, area)).intersected(m_geometry.area);
            room.setLeft(qMax(room.left(), labelledUpTo));
            if (room.width() >= narrowestLabel) {
                paintLabel(block, room.adjusted(labelPadding, 0, -labelPadding, 0));
                labelledUpTo = room.right();
            }
        }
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

    void paintHighlights(const MapBand &band, const MapHighlights &highlights)
    {
        const QRectF area = m_geometry.layoutBand();
        const QColor ink = m_palette.color(QPalette::Text);
        for (const MapBlock &block : band.blocks) {
            const QRect rect = inner(block.range, area);
            if (block.id != 0 && block.id == highlights.selectedId)
                outline(rect, QPen(highlights.hasFocus ? m_palette.color(QPalette::Highlight) : ink, 2));
            if (block.id == 0 || block.id != highlights.grippedId)
                continue;
            if (rect.width() < narrowestLabel) {
                if (highlights.isDragging)
                    paintFlag(block, rect);
                continue;
            }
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

private:
    /// Whole pixels, with a seam between neighbours. Even the smallest range gets one.
    QRect inner(const Range &range, const QRectF &band) const
    {
        const QRectF rect = m_geometry.rectOf(range, band);
        const int left = qRound(rect.left());
        const int width = qRound(rect.right()) - left;
        const int seam = width > 4 ? 1 : 0;
        return {left + seam, qRound(rect.top()), qMax(1, width - 2 * seam), qRound(rect.height())};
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
        if (block.problem && rect.width() >= narrowestLabel)
            severityIcon(*block.problem, m_palette).paint(&m_painter, rect.right() - 16, rect.top() + 6, 14, 14);
    }

    /// The scale holds still in a drag, so a small partition among large ones would be a nameless hairline.
    void paintFlag(const MapBlock &block, const QRect &rect)
    {
        const double width = m_metrics.horizontalAdvance(block.title) + 4 * labelPadding;
        const QRectF area = m_geometry.area;
        const double left = qMax(area.left(), qMin(rect.center().x() - width / 2, area.right() - width));
        const QRect flag = QRectF(left, rect.top(), width, m_metrics.height() + 6).toRect();
        m_painter.fillRect(flag, mixed(block.color, m_base, 0.45));
        outline(flag, QPen(m_palette.color(QPalette::Text), 1));
        m_painter.drawText(flag, Qt::AlignCenter, block.title);
    }

    void paintLabel(const MapBlock &block, const QRectF &room)
    {
        const QString size = sizeForPeople(block.range.size);
        const double line = m_metrics.height();
        const bool showsSize =
            room.height() > 2 * line + 10 && m_metrics.horizontalAdvance(size) * smallType <= room.width();
        const QRectF first(room.left(), room.center().y() - (showsSize ? line : line / 2), room.width(), line);
        const bool isQuiet = block.kind == MapBlock::Free || block.kind == MapBlock::Reserved;
        m_painter.setPen(isQuiet ? mutedText(m_palette) : m_palette.color(QPalette::Text));
        paintFitted(block.title, first);
        if (showsSize) {
            m_painter.setPen(mixed(m_palette.color(QPalette::Text), m_base, 0.75));
            paintFitted(size, first.translated(0, line));
        }
    }

    /// In smaller type before it is elided.
    void paintFitted(const QString &text, const QRectF &room)
    {
        if (m_metrics.horizontalAdvance(text) <= room.width()) {
            m_painter.drawText(room, Qt::AlignCenter, text);
            return;
        }
        const QFont usual = m_painter.font();
        QFont smaller = usual;
        smaller.setPointSizeF(QFontInfo(usual).pointSizeF() * smallType);
        m_painter.setFont(smaller);
        const QRectF wider = room.adjusted(1 - labelPadding, 0, labelPadding - 1, 0);
        m_painter.drawText(wider, Qt::AlignCenter,
                           QFontMetricsF(smaller).elidedText(text, Qt::ElideRight, wider.width()));
        m_painter.setFont(usual);
    }

    QPainter &m_painter;
    const MapGeometry &m_geometry;
    const QPalette &m_palette;
    QColor m_base;
    QFontMetricsF m_metrics;
};

} // namespace

QRectF MapGeometry::boardBand() const
{
    return {area.left(), area.top() + 1, area.width(), area.height() * boardShare};
}

QRectF MapGeometry::layoutBand() const
{
    return area.adjusted(0, hasBoard ? area.height() * (boardShare + ribbonShare) : 1, 0, -4);
}

QRectF MapGeometry::rectOf(const Range &range, const QRectF &band) const
{
    // Zoomed in, an edge can lie further out than pixel coordinates go.
    const auto clipped = [this](qint64 address) {
        return qBound(area.left() - 1000, xOf(address), area.right() + 1000);
    };
    return {QPointF(clipped(range.offset), band.top()), QPointF(clipped(range.end()), band.bottom())};
}

void paintMap(QPainter &painter, const MapScene &scene, const MapGeometry &geometry, const MapHighlights &highlights,
              const QPalette &palette)
{
    BandPainter bands(painter, geometry, palette);
    if (scene.board)
        bands.paint(*scene.board, geometry.boardBand());
    for (const Ribbon &ribbon : scene.ribbons)
        bands.paintRibbon(ribbon);
    bands.paint(scene.layout, geometry.layoutBand());
    bands.paintHighlights(scene.layout, highlights);
}

} // namespace esparted::gui
