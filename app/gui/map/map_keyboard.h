#pragma once

#include "app/gui/map/edited_layout.h"

class QKeyEvent;

namespace esparted::gui {

class MapView;

/// Selects, resizes and moves partitions by key.
class MapKeyboard : public QObject {
    Q_OBJECT

public:
    MapKeyboard(MapView &view, EditedLayout &edited) : m_view(view), m_edited(edited) {}

    static QString instructions();
    /// False for a key that means nothing here.
    bool press(const QKeyEvent &event);

signals:
    void hint(const QString &text);

private:
    void selectNeighbour(int direction);
    void nudge(Grip::Kind kind, int direction);

    MapView &m_view;
    EditedLayout &m_edited;
};

} // namespace esparted::gui
