#include "app/gui/map/map_view.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QTemporaryDir>
#include <QToolTip>

#include <qcustomplot.h>

namespace esparted::gui {

class MapView::Bands : public QCPLayerable {
public:
    explicit Bands(MapView &view) : QCPLayerable(view.m_plot, "main"), m_view(view) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter *painter) const override { painter->setAntialiasing(false); }

    void draw(QCPPainter *painter) override
    {
        const MapGeometry geometry = m_view.mapGeometry();
        const MapScene &scene = m_view.m_scene;
        painter->setFont(m_view.font());
        painter->setPen(mutedText(m_view.palette()));
        if (scene.board) {
            const auto beside = [](const QRectF &band) {
                return QRectF(0, band.top(), band.left() - 8, band.height());
            };
            painter->drawText(beside(geometry.boardBand()), Qt::AlignRight | Qt::AlignVCenter, scene.board->caption);
            painter->drawText(beside(geometry.layoutBand()), Qt::AlignRight | Qt::AlignVCenter, scene.layout.caption);
        }
        painter->setClipRect(geometry.area.adjusted(-1, -1, 1, 1));
        paintMap(*painter, scene, geometry, m_view.m_highlights, m_view.palette());
    }

private:
    MapView &m_view;
};

namespace {

/// Marks the edges of partitions, leaving out each whose label would touch a more important one.
QMap<double, QString> addressTicks(const MapView &view, const MapScale &scale, const Range &selected)
{
    QList<qint64> wanted{selected.end(), selected.offset, view.scene().layout.flashEnd, 0};
    QList<qint64> edges = view.scene().edges();
    std::ranges::stable_sort(edges, std::greater(), [](qint64 address) { return address & -address; });
    wanted += edges;

    const QRectF area = view.mapGeometry().area;
    const double digit = QFontMetricsF(view.font()).horizontalAdvance('0');
    QMap<double, QString> ticks;
    QList<std::pair<double, double>> taken;
    for (const qint64 address : std::as_const(wanted)) {
        const QString label = hexText(address);
        const double x = view.xOf(address);
        const double half = digit * static_cast<double>(label.size() + 1) / 2;
        const bool collides = std::ranges::any_of(
            taken, [&](const auto &span) { return x - half < span.second && span.first < x + half; });
        if (!collides && x > area.left() - 1 && x < area.right() + 1) {
            taken.append({x - half, x + half});
            ticks.insert(qBound(0.0, scale.position(address), 1.0), label);
        }
    }
    return ticks;
}

} // namespace

MapView::MapView(QWidget *parent) : QWidget(parent), m_plot(new QCustomPlot(this))
{
    // It has queued a replot of its own, which would repeat the one that its first resize makes.
    QCoreApplication::removePostedEvents(m_plot, QEvent::MetaCall);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    // Nothing is drawn there, and its own buffer would double the pixels to clear and copy.
    m_plot->layer("overlay")->setMode(QCPLayer::lmLogical);
    m_plot->axisRect()->setAutoMargins(QCP::msNone);
    m_plot->yAxis->setVisible(false);
    m_plot->xAxis->grid()->setVisible(false);
    m_plot->xAxis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    // By default it would draw 0x7e0000 as a power of ten.
    m_plot->xAxis->setNumberFormat("f");
    m_plot->xAxis->setSubTicks(false);
    m_plot->xAxis->setTickLength(0, 4);
    m_plot->xAxis->setTickLabelPadding(2);
    m_plot->xAxis->setRange(0, 1);
    new Bands(*this);
    setAccessibleName(Tr::tr("Flash map"));
}

void MapView::setScene(const MapScene &scene, bool keepScale)
{
    const bool changesHeight = scene.board.has_value() != m_scene.board.has_value();
    m_scene = scene;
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
    m_plot->xAxis->setRange(0, 1);
    rescale();
}

void MapView::rescale()
{
    // It has no size yet, and getting one brings it back here.
    if (!m_hasSize)
        return;
    const QFontMetrics metrics(font());
    const int side = metrics.horizontalAdvance(hexText(m_scene.end())) / 2 + 6;
    const int captions = m_scene.board ? qMax(metrics.horizontalAdvance(m_scene.board->caption),
                                              metrics.horizontalAdvance(m_scene.layout.caption)) +
                                             16
                                       : 0;
    m_plot->setGeometry(rect());
    m_plot->setViewport(rect());
    m_plot->axisRect()->setMargins({qMax(captions, 16), 10, side, metrics.height() + 12});
    m_plot->axisRect()->setOuterRect(rect());

    const double readableWidth = metrics.horizontalAdvance("phy_init") + 12;
    m_scale = m_trueScale ? MapScale::linear(m_scene.end())
                          : MapScale::readable(m_scene.edges(), readableWidth / qMax(1, m_plot->axisRect()->width()));
    redraw();
}

void MapView::redraw()
{
    if (!m_hasSize)
        return;
    Range selected;
    for (const MapBlock &block : std::as_const(m_scene.layout.blocks))
        selected = block.id != 0 && block.id == m_highlights.selectedId ? block.range : selected;
    QCPAxis *axis = m_plot->xAxis;
    axis->ticker().staticCast<QCPAxisTickerText>()->setTicks(addressTicks(*this, m_scale, selected));
    axis->setBasePen(Qt::NoPen);
    axis->setTickPen(QPen(mutedText(palette())));
    axis->setTickLabelColor(mutedText(palette()));
    axis->setTickLabelFont(font());
    m_plot->setBackground(palette().brush(QPalette::Base));
    // A resize draws it anyway.
    if (!m_plot->testAttribute(Qt::WA_PendingResizeEvent))
        m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void MapView::showRange(double lower, double width)
{
    lower = qBound(0.0, lower, 1 - width);
    m_plot->xAxis->setRange(lower, lower + width);
    redraw();
}

void MapView::zoom(double factor, double x)
{
    constexpr double narrowest = 1.0 / 8192;
    const QCPRange range = m_plot->xAxis->range();
    const double anchor = m_plot->xAxis->pixelToCoord(x);
    const double width = qBound(narrowest, range.size() / factor, 1.0);
    showRange(anchor - (anchor - range.lower) * width / range.size(), width);
}

void MapView::pan(double pixels)
{
    const QCPRange range = m_plot->xAxis->range();
    showRange(range.lower + pixels * range.size() / mapGeometry().area.width(), range.size());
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

double MapView::xOf(qint64 address) const
{
    return m_plot->xAxis->coordToPixel(m_scale.position(address));
}

qint64 MapView::addressAt(double x) const
{
    return m_scale.address(m_plot->xAxis->pixelToCoord(x));
}

MapGeometry MapView::mapGeometry() const
{
    return {m_plot->axisRect()->rect(), m_scene.board.has_value(), [this](qint64 address) { return xOf(address); }};
}

std::optional<MapBlock> MapView::blockAt(const QPointF &point) const
{
    const MapGeometry geometry = mapGeometry();
    const bool onBoard = m_scene.board && geometry.boardBand().contains(point);
    if (!onBoard && !geometry.layoutBand().contains(point))
        return std::nullopt;
    std::optional<MapBlock> found;
    for (const MapBlock &block : onBoard ? m_scene.board->blocks : m_scene.layout.blocks) {
        if (xOf(block.range.offset) <= point.x() &&
            point.x() < qMax(xOf(block.range.end()), xOf(block.range.offset) + 1))
            found = block;
    }
    return found;
}

void MapView::exportTo(const QString &path)
{
    // QCustomPlot writes in place, so it writes a scratch file that then replaces the real one atomically.
    const QTemporaryDir scratch;
    const QString file = scratch.filePath("map");
    const MapHighlights shown = std::exchange(m_highlights, {});
    redraw();
    const bool saved =
        path.endsWith(".pdf", Qt::CaseInsensitive)
            ? m_plot->savePdf(file + ".pdf", 0, 0, QCP::epNoCosmetic, "ESParted") && QFile::rename(file + ".pdf", file)
            : m_plot->savePng(file, 0, 0, 2);
    setHighlights(shown);
    if (!saved)
        throw Failure(Failure::Io, Tr::tr("The map could not be drawn to a file."));
    writeFile(path, readFile(file, maxFlashImageBytes));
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
