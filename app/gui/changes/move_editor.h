#pragma once

#include "app/gui/device/board_state.h"

#include <QScrollArea>

class QComboBox;

namespace esparted::gui {

/// Lets the user say which partition of the new table gets the contents of each old one.
class MoveEditor : public QScrollArea {
    Q_OBJECT

public:
    MoveEditor(const BoardState &state, const Partitions &wanted, QWidget *parent = nullptr);

    QList<Move> moves() const;

signals:
    void changed();

private:
    QList<std::pair<QString, QComboBox *>> m_sources;
};

} // namespace esparted::gui
