#pragma once

#include "app/gui/map/map_geometry.h"
#include "app/gui/map/map_scene.h"

#include <QPalette>

class QPainter;

namespace esparted::gui {

/// In the painter's font.
void paintMap(QPainter &painter, const MapScene &scene, const MapGeometry &geometry, const MapHighlights &highlights,
              const QPalette &palette);

} // namespace esparted::gui
