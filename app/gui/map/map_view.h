#pragma once

#include "app/gui/map/map_painter.h"
#include "app/gui/map/map_scale.h"

#include <QWidget>

class QCustomPlot;

namespace esparted::gui {

/// Draws a scene on a QCustomPlot, with an address axis, zoom and tooltips. It knows nothing of editing.
class MapView : public QWidget {
    Q_OBJECT

public:
    explicit MapView(QWidget *parent = nullptr);

    /// `keepScale` holds the scale still, as during a drag.
    void setScene(const MapScene &scene, bool keepScale = false);
    const MapScene &scene() const { return m_scene; }
    void setHighlights(const MapHighlights &highlights);

    void setTrueScale(bool on);
    bool isTrueScale() const { return m_trueScale; }
    /// Above 1 zooms in, keeping the place at `x` where it is.
    void zoom(double factor, double x);
    void pan(double pixels);
    void resetZoom();
    /// Pans as little as will show the range.
    void reveal(const Range &range);

    double xOf(qint64 address) const;
    qint64 addressAt(double x) const;
    MapGeometry mapGeometry() const;
    /// The topmost one.
    std::optional<MapBlock> blockAt(const QPointF &point) const;

    /// PDF if the name ends in ".pdf", and else PNG. Throws Failure::Io.
    void exportTo(const QString &path);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    class Bands;
    void rescale();
    void showRange(double lower, double width);
    void redraw();

    QCustomPlot *m_plot;
    MapScene m_scene;
    MapScale m_scale;
    MapHighlights m_highlights;
    bool m_trueScale = false;
    bool m_hasSize = false;
};

} // namespace esparted::gui
