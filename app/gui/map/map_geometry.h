#pragma once

#include "app/gui/map/map_scale.h"
#include "model/support/units.h"

#include <QRectF>

namespace esparted::gui {

/// Where addresses and bands are, in pixels.
struct MapGeometry {
    QRectF area;
    bool hasBoard = false;
    MapScale scale;
    /// The part of the scale that fills the area.
    double shownFrom = 0;
    double shownShare = 1;

    double positionAt(double x) const;
    double xOf(qint64 address) const;
    QRectF boardBand() const;
    QRectF layoutBand() const;
    QRectF rectOf(const Range &range, const QRectF &band) const;
};

} // namespace esparted::gui
