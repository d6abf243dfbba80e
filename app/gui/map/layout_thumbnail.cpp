#include "app/gui/map/layout_thumbnail.h"

#include "app/gui/map/map_painter.h"
#include "model/table/csv/csv_reader.h"

#include <QPainter>

namespace esparted::gui {

QPixmap layoutThumbnail(const Design &design, QSize size, qreal devicePixelRatio, const QPalette &palette)
{
    if (size.isEmpty())
        return {};
    QPixmap pixmap(size * devicePixelRatio);
    pixmap.setDevicePixelRatio(devicePixelRatio);
    pixmap.fill(Qt::transparent);

    constexpr double narrowestBlock = 6;
    const MapScene scene = sceneOf(visibleLayoutOf(readTable(design)), {}, {}, std::nullopt);
    // The band keeps a margin inside its area, which the picture does without.
    const MapGeometry geometry{QRectF(QPointF(), size).adjusted(0, -1, 0, 4), false,
                               MapScale::readable(scene.edges(), narrowestBlock / size.width())};
    QPainter painter(&pixmap);
    paintMap(painter, scene, geometry, {}, palette);
    painter.end();
    return pixmap;
}

} // namespace esparted::gui
