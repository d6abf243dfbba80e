#include "app/gui/map/map_view.h"

#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>

#include <cmath>

namespace esparted::gui {
namespace {

/// For the whole scale. Enough for a step to be less than a pixel at the deepest zoom.
constexpr double scrollUnits = 1 << 26;

} // namespace

MapView::MapView(QWidget *parent) : QWidget(parent), m_plot(*this), m_scrollBar(new QScrollBar(Qt::Horizontal, this))
{
    setAccessibleName(Tr::tr("Flash map"));
    m_scrollBar->setCursor(Qt::ArrowCursor);
    m_scrollBar->hide();
    connect(m_scrollBar, &QScrollBar::valueChanged, this, [this](int value) {
        m_geometry.shownFrom = value / scrollUnits;
        redraw();
    });
}

void MapView::setScene(const MapScene &scene, bool keepScale)
{
    const bool changesHeight = scene.board.has_value() != m_scene.board.has_value();
    m_scene = scene;
    m_geometry.hasBoard = scene.board.has_value();
    if (changesHeight)
        updateGeometry();
    if (keepScale)
        redraw();
    else
        rescale();
}

void MapView::setHighlights(const MapHighlights &highlights)
{
    m_highlights = highlights;
    redraw();
}

void MapView::setTrueScale(bool on)
{
    m_trueScale = on;
    resetZoom();
    rescale();
}

void MapView::rescale()
{
    // It has no size yet, and getting one brings it back here.
    if (!m_hasSize)
        return;
    arrange();
    const double readableWidth = fontMetrics().horizontalAdvance("phy_init") + 12;
    m_geometry.scale = m_trueScale
                           ? MapScale::linear(m_scene.end())
                           : MapScale::readable(m_scene.edges(), readableWidth / qMax(1.0, m_geometry.area.width()));
    redraw();
}

void MapView::arrange()
{
    const int barHeight = m_geometry.shownShare < 1 ? m_scrollBar->sizeHint().height() : 0;
    m_scrollBar->setGeometry(0, height() - barHeight, width(), barHeight);
    m_scrollBar->setVisible(barHeight > 0);
    // A splitter gives a hidden map no size, and QCustomPlot cannot paint without one.
    m_geometry.area = m_plot.place({{}, QSize(width(), height() - barHeight).expandedTo({1, 1})}, m_scene);
}

void MapView::redraw()
{
    if (m_hasSize)
        m_plot.show(m_scene, m_geometry, m_highlights);
}

void MapView::showRange(double from, double share)
{
    m_geometry.shownFrom = qBound(0.0, from, 1 - share);
    if (std::exchange(m_geometry.shownShare, share) != share && m_hasSize)
        arrange();
    const QSignalBlocker blocker(m_scrollBar);
    m_scrollBar->setRange(0, qRound((1 - share) * scrollUnits));
    m_scrollBar->setPageStep(qRound(share * scrollUnits));
    m_scrollBar->setSingleStep(m_scrollBar->pageStep() / 10);
    m_scrollBar->setValue(qRound(m_geometry.shownFrom * scrollUnits));
    redraw();
}

void MapView::zoom(double factor, double x)
{
    constexpr double narrowest = 1.0 / 8192;
    // Zooming in and out again need not come to exactly one.
    constexpr double nearlyAll = 0.999;
    const double anchor = m_geometry.positionAt(x);
    const double wanted = m_geometry.shownShare / factor;
    const double share = wanted > nearlyAll ? 1 : qMax(narrowest, wanted);
    showRange(anchor - (anchor - m_geometry.shownFrom) * share / m_geometry.shownShare, share);
}

void MapView::pan(double pixels)
{
    showRange(m_geometry.positionAt(m_geometry.area.left() + pixels), m_geometry.shownShare);
}

void MapView::resetZoom()
{
    showRange(0, 1);
}

void MapView::reveal(const Range &range)
{
    const QRectF area = mapGeometry().area;
    if (xOf(range.end()) < area.left())
        pan(xOf(range.offset) - area.left());
    else if (xOf(range.offset) > area.right())
        pan(qMin(xOf(range.end()) - area.right(), xOf(range.offset) - area.left()));
}

qint64 MapView::addressAt(double x) const
{
    return m_geometry.scale.address(m_geometry.positionAt(x));
}

std::optional<MapBlock> MapView::blockAt(const QPointF &point) const
{
    const bool onBoard = m_scene.board && m_geometry.boardBand().contains(point);
    if (!onBoard && !m_geometry.layoutBand().contains(point))
        return std::nullopt;
    std::optional<MapBlock> found;
    for (const MapBlock &block : onBoard ? m_scene.board->blocks : m_scene.layout.blocks) {
        if (xOf(block.range.offset) <= point.x() &&
            point.x() < qMax(xOf(block.range.end()), xOf(block.range.offset) + 1))
            found = block;
    }
    return found;
}

QSize MapView::sizeHint() const
{
    return {600, fontMetrics().height() * (m_scene.board ? 13 : 8)};
}

QSize MapView::minimumSizeHint() const
{
    return {300, fontMetrics().height() * (m_scene.board ? 12 : 7)};
}

bool MapView::event(QEvent *event)
{
    if (event->type() == QEvent::Resize)
        m_hasSize = true;
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange ||
        event->type() == QEvent::FontChange)
        rescale();
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const std::optional<MapBlock> block = blockAt(help->pos());
    QToolTip::showText(help->globalPos(), block ? plainToolTip(block->toolTip()) : QString(), this);
    return true;
}

void MapView::wheelEvent(QWheelEvent *event)
{
    constexpr double zoomPerNotch = 1.3;
    const QPoint turn = event->angleDelta();
    if (qAbs(turn.x()) > qAbs(turn.y()) || event->modifiers().testFlag(Qt::ShiftModifier))
        pan(-(turn.x() + turn.y()) / 2.0);
    else
        zoom(std::pow(zoomPerNotch, turn.y() / double(QWheelEvent::DefaultDeltasPerStep)), event->position().x());
}

} // namespace esparted::gui
