#pragma once

#include "app/gui/map/map_view.h"
#include "model/editor/document.h"
#include "model/table/layout/drag.h"

namespace esparted::gui {

/// The document on a map that edits it, by mouse and by keyboard.
class FlashMap : public MapView {
    Q_OBJECT

public:
    explicit FlashMap(Document &document, QWidget *parent = nullptr);

    void setBoard(const std::optional<BoardPicture> &board);

signals:
    /// What the pointer would do, the live size, or why a drag stops.
    void hint(const QString &text);
    /// The partitions as a drag would leave them, and none once it is over.
    void previewed(const Partitions &partitions);

protected:
    bool event(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Gesture {
        std::optional<Grip> grip; ///< Without one, the drag pans.
        double startX = 0;
        /// From the pointer to the edge that it holds, so that the edge does not jump.
        double toEdge = 0;
        std::optional<Layout> preview;
    };

    static QString dragSummary(const Dragged &result, const Grip &grip);

    void follow();
    void showLayout(const Layout &layout, bool keepScale);
    void updateHighlights();
    std::optional<Grip> gripAt(const QPointF &point) const;
    void hover(const QPointF &point);
    void dragTo(double x, bool fine);
    void cancelGesture();
    void commit(const Grip &grip, const Layout &layout);
    void nudge(Grip::Kind kind, int direction);
    void selectNeighbour(int direction);

    Document &m_document;
    Layout m_layout;
    bool m_isEditable = false;
    QHash<int, qint64> m_usedBytes;
    QHash<int, Severity> m_problems;
    std::optional<BoardPicture> m_board;
    std::optional<Gesture> m_gesture;
    int m_hoveredId = 0;
};

} // namespace esparted::gui
