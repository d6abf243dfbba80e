#pragma once

#include "app/gui/map/map_geometry.h"
#include "app/gui/map/map_scene.h"

class QCustomPlot;
class QWidget;

namespace esparted::gui {

/// Shows a scene above an address axis, on a QCustomPlot inside `host` and in its font and palette. It takes no input.
class MapPlot {
public:
    explicit MapPlot(QWidget &host);

    /// Takes up `rect` of the host, and returns the part that is left for the bands.
    QRect place(const QRect &rect, const MapScene &scene);
    void show(const MapScene &scene, const MapGeometry &geometry, const MapHighlights &highlights);
    /// PDF if the name ends in ".pdf", and else PNG. Throws Failure::Io.
    void exportTo(const QString &path);

private:
    class Bands;

    QWidget &m_host;
    QCustomPlot *m_plot;
    Bands *m_bands;
};

} // namespace esparted::gui
