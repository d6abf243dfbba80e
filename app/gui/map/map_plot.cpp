#include "app/gui/map/map_plot.h"

#include "app/gui/common/colors.h"
#include "app/gui/map/map_painter.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QTemporaryDir>

#include <qcustomplot.h>

namespace esparted::gui {

class MapPlot::Bands : public QCPLayerable {
public:
    Bands(QCustomPlot *plot, const QWidget &host) : QCPLayerable(plot, "main"), m_host(host) {}

    MapScene scene;
    MapGeometry geometry;
    MapHighlights highlights;

protected:
    void applyDefaultAntialiasingHint(QCPPainter *painter) const override { painter->setAntialiasing(false); }

    void draw(QCPPainter *painter) override
    {
        painter->setFont(m_host.font());
        painter->setPen(mutedText(m_host.palette()));
        if (scene.board) {
            const auto beside = [](const QRectF &band) {
                return QRectF(0, band.top(), band.left() - 8, band.height());
            };
            painter->drawText(beside(geometry.boardBand()), Qt::AlignRight | Qt::AlignVCenter, scene.board->caption);
            painter->drawText(beside(geometry.layoutBand()), Qt::AlignRight | Qt::AlignVCenter, scene.layout.caption);
        }
        painter->setClipRect(geometry.area.adjusted(-1, -1, 1, 1));
        paintMap(*painter, scene, geometry, highlights, m_host.palette());
    }

private:
    const QWidget &m_host;
};

namespace {

/// Marks the edges of partitions, leaving out each whose label would touch a more important one.
QMap<double, QString> addressTicks(const MapScene &scene, const MapGeometry &geometry, int selectedId,
                                   const QWidget &host)
{
    Range selected;
    for (const MapBlock &block : scene.layout.blocks)
        selected = block.id != 0 && block.id == selectedId ? block.range : selected;
    QList<qint64> wanted{selected.end(), selected.offset, scene.layout.flashEnd, 0};
    QList<qint64> edges = scene.edges();
    std::ranges::stable_sort(edges, std::greater(), [](qint64 address) { return address & -address; });
    wanted += edges;

    const double digit = QFontMetricsF(host.font()).horizontalAdvance('0');
    QMap<double, QString> ticks;
    QList<std::pair<double, double>> taken;
    for (const qint64 address : std::as_const(wanted)) {
        const QString label = hexText(address);
        const double x = geometry.xOf(address);
        const double half = digit * static_cast<double>(label.size() + 1) / 2;
        const bool collides = std::ranges::any_of(
            taken, [&](const auto &span) { return x - half < span.second && span.first < x + half; });
        if (!collides && x > geometry.area.left() - 1 && x < geometry.area.right() + 1) {
            taken.append({x - half, x + half});
            ticks.insert(qBound(0.0, geometry.scale.position(address), 1.0), label);
        }
    }
    return ticks;
}

} // namespace

MapPlot::MapPlot(QWidget &host) : m_host(host), m_plot(new QCustomPlot(&host)), m_bands(new Bands(m_plot, host))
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
    m_plot->xAxis->setBasePen(Qt::NoPen);
}

QRect MapPlot::place(const QRect &rect, const MapScene &scene)
{
    const QFontMetrics metrics(m_host.font());
    const int side = metrics.horizontalAdvance(hexText(scene.end())) / 2 + 6;
    const int captions = scene.board ? qMax(metrics.horizontalAdvance(scene.board->caption),
                                            metrics.horizontalAdvance(scene.layout.caption))
                                     : 0;
    m_plot->setGeometry(rect);
    m_plot->setViewport(rect);
    m_plot->axisRect()->setMargins({captions + 16, 10, side, metrics.height() + 12});
    m_plot->axisRect()->setOuterRect(rect);
    return m_plot->axisRect()->rect();
}

void MapPlot::show(const MapScene &scene, const MapGeometry &geometry, const MapHighlights &highlights)
{
    m_bands->scene = scene;
    m_bands->geometry = geometry;
    m_bands->highlights = highlights;
    QCPAxis *axis = m_plot->xAxis;
    axis->setRange(geometry.shownFrom, geometry.shownFrom + geometry.shownShare);
    axis->ticker().staticCast<QCPAxisTickerText>()->setTicks(
        addressTicks(scene, geometry, highlights.selectedId, m_host));
    axis->setTickPen(QPen(mutedText(m_host.palette())));
    axis->setTickLabelColor(mutedText(m_host.palette()));
    axis->setTickLabelFont(m_host.font());
    m_plot->setBackground(m_host.palette().brush(QPalette::Base));
    // A resize draws it anyway.
    if (!m_plot->testAttribute(Qt::WA_PendingResizeEvent))
        m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void MapPlot::exportTo(const QString &path)
{
    // QCustomPlot writes in place, so it writes a scratch file that then replaces the real one atomically.
    const QTemporaryDir scratch;
    const QString file = scratch.filePath("map");
    const MapHighlights shown = m_bands->highlights;
    show(m_bands->scene, m_bands->geometry, {});
    const bool saved =
        path.endsWith(".pdf", Qt::CaseInsensitive)
            ? m_plot->savePdf(file + ".pdf", 0, 0, QCP::epNoCosmetic, "ESParted") && QFile::rename(file + ".pdf", file)
            : m_plot->savePng(file, 0, 0, 2);
    show(m_bands->scene, m_bands->geometry, shown);
    if (!saved)
        throw Failure(Failure::Io, Tr::tr("The map could not be drawn to a file."));
    writeFile(path, readFile(file, maxFlashImageBytes));
}

} // namespace esparted::gui
