#pragma once

#include "app/gui/map/map_scene.h"

#include <QPalette>
#include <QRectF>

#include <functional>

class QPainter;

namespace esparted::gui {

/// Where the scene's parts are, in pixels.
struct MapGeometry {
    QRectF area;
    bool hasBoard = false;
    std::function<double(qint64)> xOf;

    QRectF boardBand() const;
    QRectF layoutBand() const;
    QRectF rectOf(const Range &range, const QRectF &band) const;
};

struct MapHighlights {
    int selectedId = 0;
    bool hasFocus = false;
    /// The partition whose grips are shown.
    int grippedId = 0;
    bool isDragging = false;
    bool startGrip = false;
    bool endGrip = false;
    QList<qint64> borders;
};

void paintMap(QPainter &painter, const MapScene &scene, const MapGeometry &geometry, const MapHighlights &highlights,
              const QPalette &palette);

} // namespace esparted::gui
