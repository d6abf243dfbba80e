#pragma once

#include "device/link/ports.h"

#include <QScrollArea>

class QBoxLayout;
class QLabel;

namespace esparted::gui {

class PortBox;

/// What the window shows while nothing is open.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    explicit StartPage(QWidget *parent = nullptr);

    void showPorts(const QList<PortInfo> &ports);
    /// Adds a way to begin without a board.
    void addStart(QAction *action, const QString &title, const QString &description);
    void showRecent(const QStringList &paths);

signals:
    void portChosen(const QString &place);
    void recentChosen(const QString &path);

private:
    QWidget *boardColumn();
    void chainFocus();

    QBoxLayout *m_boards;
    QLabel *m_noBoard;
    PortBox *m_port;
    QBoxLayout *m_starts;
    QBoxLayout *m_recent;
    QLabel *m_noRecent;
};

} // namespace esparted::gui
