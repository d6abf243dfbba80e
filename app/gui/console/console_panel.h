#pragma once

#include "app/gui/console/console_session.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace esparted::gui {

/// The Console tab.
class ConsolePanel : public QWidget {
    Q_OBJECT

public:
    explicit ConsolePanel(ConsoleSession &console, QWidget *parent = nullptr);

    QString text() const;

private:
    void follow();
    void print(const ConsoleSpans &spans, bool isRemark = false);
    void remark(const QString &text);

    ConsoleSession &m_console;
    QPlainTextEdit *m_output;
    QLineEdit *m_input;
    QPushButton *m_toggle;
    QPushButton *m_restart;
    QComboBox *m_rate;
};

} // namespace esparted::gui
