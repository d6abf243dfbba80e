#pragma once

#include "app/gui/map/map_keyboard.h"
#include "app/gui/map/map_pointer.h"
#include "app/gui/map/map_view.h"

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
    void follow();
    /// The drag's preview if there is one.
    void showLayout();
    void updateHighlights();

    Document &m_document;
    EditedLayout m_edited;
    MapPointer m_pointer;
    MapKeyboard m_keyboard;
    std::optional<BoardPicture> m_board;
};

} // namespace esparted::gui
