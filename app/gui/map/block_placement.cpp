#include "app/gui/map/block_placement.h"

#include <algorithm>

namespace esparted::gui {
namespace {

constexpr double narrowestDragged = 24;

/// `rects` follow each other without overlap, and still do afterwards.
void widen(QList<QRectF> &rects, const QList<double> &leastWidths)
{
    const double end = rects.last().right();
    double edge = rects.first().left();
    for (qsizetype index = 0; index < rects.size(); ++index) {
        rects[index].setLeft(qMax(rects[index].left(), edge));
        rects[index].setWidth(qMax(rects[index].width(), leastWidths[index]));
        edge = rects[index].right();
    }
    edge = end;
    for (qsizetype index = rects.size() - 1; index >= 0; --index) {
        rects[index].setRight(qMin(rects[index].right(), edge));
        rects[index].setLeft(qMin(rects[index].left(), rects[index].right() - leastWidths[index]));
        edge = rects[index].left();
    }
}

} // namespace

QRect inWholePixels(const QRectF &rect)
{
    const int left = qRound(rect.left());
    const int width = qRound(rect.right()) - left;
    const int seam = width > 4 ? 1 : 0;
    return {left + seam, qRound(rect.top()), qMax(1, width - 2 * seam), qRound(rect.height())};
}

QList<PlacedBlock> placedBlocks(const MapBand &band, const MapGeometry &geometry, const QRectF &area, int draggedId)
{
    QList<MapBlock> blocks = band.blocks;
    std::ranges::stable_sort(
        blocks, {}, [](const MapBlock &block) { return std::pair(block.range.offset, block.kind != MapBlock::Free); });
    const double readable = geometry.scale.leastShare() * area.width();
    QList<QRectF> rects;
    QList<double> leastWidths;
    for (const MapBlock &block : std::as_const(blocks)) {
        rects << geometry.rectOf(block.range, area);
        leastWidths << (block.id == 0 ? 0 : block.id == draggedId ? qMax(readable, narrowestDragged) : readable);
    }
    if (draggedId != 0 && band.conflicts.isEmpty() && !rects.isEmpty())
        widen(rects, leastWidths);

    QList<PlacedBlock> placed;
    for (qsizetype index = 0; index < blocks.size(); ++index)
        placed.append({blocks[index], inWholePixels(rects[index])});
    return placed;
}

} // namespace esparted::gui
