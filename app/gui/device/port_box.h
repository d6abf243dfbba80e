#pragma once

#include "device/flash/target.h"
#include "device/link/ports.h"

#include <QComboBox>

namespace esparted::gui {

/// The serial ports, as they are plugged in and out. It also takes a typed address or a flash image's path.
class PortBox : public QComboBox {
    Q_OBJECT

public:
    explicit PortBox(QWidget *parent = nullptr);

    QString place() const { return currentText().trimmed(); }
    /// If not, it stays empty until the user picks or types something.
    void setFollowsBoards(bool follows);
    void showPorts(const QList<PortInfo> &ports);

private:
    QList<PortInfo> m_ports;
    bool m_followsBoards = true;
};

/// A port, an address or a file, with the speed that the user has chosen.
Target targetAt(const QString &place);

} // namespace esparted::gui
