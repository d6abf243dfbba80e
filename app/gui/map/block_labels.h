#pragma once

#include "app/gui/map/block_placement.h"

#include <QFont>

namespace esparted::gui {

/// A block's name and size, as far as they fit it.
struct BlockLabel {
    QString title;
    QFont titleFont;
    QString size; ///< Empty if there is no room for it.
    QFont sizeFont;
    QRectF room;
    bool runsUpward = false;
    bool isQuiet = false;
};

/// A name that is too wide gets smaller type, then runs upward, and only then loses its middle. A block with room for
/// no more than a stump has no label.
QList<BlockLabel> blockLabels(const QList<PlacedBlock> &blocks, const QRectF &visible, const QFont &font);

} // namespace esparted::gui
