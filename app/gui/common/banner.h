#pragma once

#include "model/table/diagnostic.h"

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace esparted::gui {

/// A message that stays until it is answered or closed, and does not block the window.
class Banner : public QFrame {
    Q_OBJECT

public:
    struct Choice {
        QString label;
        std::function<void()> action;
    };

    explicit Banner(QWidget *parent = nullptr);

    void say(Severity severity, const QString &message, const QList<Choice> &choices = {});
    QString message() const;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Severity m_severity = Severity::Note;
    QLabel *m_icon;
    QLabel *m_text;
    QHBoxLayout *m_buttons;
};

} // namespace esparted::gui
