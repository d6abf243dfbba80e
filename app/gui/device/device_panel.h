#pragma once

#include "app/gui/device/device_session.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;
class QTreeWidget;

namespace esparted::gui {

class PortBox;

/// Stands for the bootloader where a partition id is expected.
constexpr int bootloaderItemId = -2;

/// Connects to a board and shows what is on it.
class DevicePanel : public QWidget {
    Q_OBJECT

public:
    explicit DevicePanel(DeviceSession &session, QWidget *parent = nullptr);

    void setActions(QAction *loadTable, QAction *apply, QMenu *more, QMenu *forPartition);
    void toggleConnection();
    void forgetPort();
    /// Zero if none is selected.
    int selectedPartitionId() const;
    void selectPartition(int id);

signals:
    void partitionSelected(int id);

private:
    void follow();
    void listPartitions(const BoardState &state);

    DeviceSession &m_session;
    PortBox *m_port;
    QPushButton *m_connect;
    QLabel *m_summary;
    QTreeWidget *m_list;
    QWidget *m_buttons;
    Partitions m_listed;
};

/// "weather 1.4.2", "LittleFS" or "empty".
QString holdingText(const BoardState &state, const Partition &partition);

} // namespace esparted::gui
