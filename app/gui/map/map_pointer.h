#pragma once

#include "app/gui/map/edited_layout.h"

class QMouseEvent;

namespace esparted::gui {

class MapView;

/// Follows the mouse over the map: what it points at, and the drag that it makes.
class MapPointer : public QObject {
    Q_OBJECT

public:
    MapPointer(MapView &view, EditedLayout &edited) : m_view(view), m_edited(edited) {}

    /// Returns the id of the partition that the press takes hold of, or 0.
    int press(const QMouseEvent &event);
    void move(const QMouseEvent &event);
    void release();
    void cancel();
    /// Adds a partition if there is free space at the point, and returns whether there is.
    bool addPartitionAt(const QPointF &point);
    void forgetHover() { m_hoveredId = 0; }

    bool isPressed() const { return m_gesture.has_value(); }
    /// The partition that is held, or else the one under the pointer. Zero if there is none.
    int pointedId() const { return m_gesture && m_gesture->grip ? m_gesture->grip->id : m_hoveredId; }
    /// The layout as the drag would leave it.
    std::optional<Layout> preview() const { return m_gesture ? m_gesture->preview : std::nullopt; }

signals:
    void hint(const QString &text);
    void hoverChanged();
    /// Also when a gesture ends without a change to the document.
    void previewChanged();

private:
    struct Gesture {
        std::optional<Grip> grip; ///< Without one, the drag pans.
        double startX = 0;
        /// From the pointer to the edge that it holds, so that the edge does not jump.
        double toEdge = 0;
        std::optional<Layout> preview;
    };

    std::optional<Grip> gripAt(const QPointF &point) const;
    std::optional<Range> freeSpaceAt(const QPointF &point) const;
    void hover(const QPointF &point);
    void dragTo(double x, bool fine);

    MapView &m_view;
    EditedLayout &m_edited;
    std::optional<Gesture> m_gesture;
    int m_hoveredId = 0;
};

} // namespace esparted::gui
