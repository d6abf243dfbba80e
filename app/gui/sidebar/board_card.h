#pragma once

#include "app/gui/device/device_session.h"
#include "device/link/ports.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace esparted::gui {

class PortBox;

/// The board in a few lines: what it is, and whether it boots. Without one, the way to connect.
class BoardCard : public QWidget {
    Q_OBJECT

public:
    explicit BoardCard(DeviceSession &session, QWidget *parent = nullptr);

    void showPorts(const QList<PortInfo> &ports);
    /// The port or file in its field. If there is none, the field gets the focus.
    QString place();

signals:
    void connectWanted();
    void disconnectWanted();
    void historyWanted();
    void bootloaderChosen();
    void unlistedChosen(const esparted::Partition &place);

protected:
    void changeEvent(QEvent *event) override;

private:
    void follow();
    void describe(const BoardState &state);
    void listExtras(const BoardState &state);

    DeviceSession &m_session;
    QWidget *m_offline;
    PortBox *m_port;
    QPushButton *m_connect;
    QWidget *m_online;
    QLabel *m_chip;
    QLabel *m_location;
    QLabel *m_verdictIcon;
    QLabel *m_verdict;
    QLabel *m_remarks;
    QPushButton *m_verify;
    QBoxLayout *m_extras;
    QStringList m_extraTitles;
    QPushButton *m_history;
    QPushButton *m_disconnect;
};

} // namespace esparted::gui
