#pragma once

#include "model/table/table.h"

#include <QPalette>
#include <QPixmap>

namespace esparted::gui {

/// The design as a small map without an axis, on a clear background. Names show where they fit.
QPixmap layoutThumbnail(const Design &design, QSize size, qreal devicePixelRatio, const QPalette &palette);

} // namespace esparted::gui
