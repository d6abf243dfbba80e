#include "app/gui/map/map_geometry.h"

namespace esparted::gui {
namespace {

constexpr double boardShare = 0.32;
constexpr double ribbonShare = 0.16;

} // namespace

double MapGeometry::positionAt(double x) const
{
    return shownFrom + (x - area.left()) * shownShare / qMax(1.0, area.width());
}

double MapGeometry::xOf(qint64 address) const
{
    return area.left() + (scale.position(address) - shownFrom) * area.width() / shownShare;
}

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

} // namespace esparted::gui
