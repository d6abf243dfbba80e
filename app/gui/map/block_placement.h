#pragma once

#include "app/gui/map/map_geometry.h"
#include "app/gui/map/map_scene.h"

namespace esparted::gui {

struct PlacedBlock {
    MapBlock block;
    QRect rect;
};

/// Whole pixels, with a seam between neighbours. Even the smallest range gets one.
QRect inWholePixels(const QRectF &rect);

/// The band's blocks in address order. The scale holds still during a drag, so a small partition that comes to lie
/// among large ones would be a hairline. With a `draggedId` it keeps a readable width, at the cost of its neighbours.
QList<PlacedBlock> placedBlocks(const MapBand &band, const MapGeometry &geometry, const QRectF &area,
                                int draggedId = 0);

} // namespace esparted::gui
