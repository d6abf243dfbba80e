#pragma once

#include "app/gui/map/map_plot.h"

#include <QWidget>

class QScrollBar;

namespace esparted::gui {

/// Shows a scene with zoom, a scroll bar and tooltips. It knows nothing of editing.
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

    double xOf(qint64 address) const { return m_geometry.xOf(address); }
    qint64 addressAt(double x) const;
    const MapGeometry &mapGeometry() const { return m_geometry; }
    /// The topmost one.
    std::optional<MapBlock> blockAt(const QPointF &point) const;

    /// PDF if the name ends in ".pdf", and else PNG. Throws Failure::Io.
    void exportTo(const QString &path) { m_plot.exportTo(path); }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    void rescale();
    /// Shares the height between the plot and the scroll bar, which shows only when zoomed in.
    void arrange();
    void showRange(double from, double share);
    void redraw();

    MapPlot m_plot;
    QScrollBar *m_scrollBar;
    MapScene m_scene;
    MapGeometry m_geometry;
    MapHighlights m_highlights;
    bool m_trueScale = false;
    bool m_hasSize = false;
};

} // namespace esparted::gui
