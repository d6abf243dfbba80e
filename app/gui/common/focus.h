#pragma once

#include <QPointer>
#include <QVariant>
#include <QWidget>

// In place of focus proxies, with which the Tab key skips all that comes between a panel and its proxy.
namespace esparted::gui {

inline void setFocusTarget(QWidget *panel, QWidget *target)
{
    panel->setProperty("focusTarget", QVariant::fromValue(QPointer(target)));
}

/// Gives the focus to the widget, or to its target.
inline void focusOn(QWidget *widget)
{
    while (QWidget *target = widget->property("focusTarget").value<QPointer<QWidget>>())
        widget = target;
    widget->setFocus(Qt::ShortcutFocusReason);
}

} // namespace esparted::gui
