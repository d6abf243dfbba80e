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

    Target target() const;
    void showPorts(const QList<PortInfo> &ports);

private:
    QList<PortInfo> m_ports;
};

} // namespace esparted::gui
