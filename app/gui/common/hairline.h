#pragma once

#include "app/gui/common/colors.h"

#include <QPainter>
#include <QWidget>

namespace esparted::gui {

/// A faint line between two areas, in either theme.
class Hairline : public QWidget {
public:
    explicit Hairline(Qt::Orientation orientation)
    {
        if (orientation == Qt::Horizontal)
            setFixedHeight(1);
        else
            setFixedWidth(1);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter(this).fillRect(rect(),
                                mixed(palette().color(QPalette::WindowText), palette().color(QPalette::Window), 0.18));
    }
};

} // namespace esparted::gui
