#pragma once

#include "device/link/ports.h"

#include <QObject>

#include <functional>

namespace esparted::gui {

/// Tells of serial ports as they are plugged in and out. It opens none.
class PortWatcher : public QObject {
    Q_OBJECT

public:
    explicit PortWatcher(QObject *parent = nullptr);

    /// In place of listPorts().
    void setSource(const std::function<QList<PortInfo>()> &source) { m_source = source; }
    /// Off while a board is connected, since listing the ports can take a while.
    void setWatching(bool isWatching) { m_isWatching = isWatching; }

signals:
    void changed(const QList<esparted::PortInfo> &ports);

private:
    void look();

    std::function<QList<PortInfo>()> m_source = listPorts;
    QList<PortInfo> m_ports;
    bool m_isWatching = true;
};

} // namespace esparted::gui
