#pragma once

#include <QAction>

#include <functional>

namespace esparted::gui {

/// Keeps each action enabled just while its condition holds.
class ActionRules : public QObject {
public:
    using QObject::QObject;

    QAction *enableWhen(const std::function<bool()> &condition, QAction *action)
    {
        m_rules.append({action, condition});
        action->setEnabled(condition());
        return action;
    }

    void refresh()
    {
        for (const auto &[action, condition] : std::as_const(m_rules))
            action->setEnabled(condition());
    }

private:
    QList<std::pair<QAction *, std::function<bool()>>> m_rules;
};

} // namespace esparted::gui
