#include "app/gui/device/port_watcher.h"

#include <QTimer>

namespace esparted::gui {

PortWatcher::PortWatcher(QObject *parent) : QObject(parent)
{
    // Qt has no signal for plugging. The first look waits until the window is up.
    constexpr int firstLookMs = 100;
    constexpr int pollMs = 1000;
    auto *poll = new QTimer(this);
    connect(poll, &QTimer::timeout, this, [this, poll] {
        poll->setInterval(pollMs);
        look();
    });
    poll->start(firstLookMs);
}

void PortWatcher::look()
{
    if (!m_isWatching)
        return;
    if (const QList<PortInfo> ports = m_source(); std::exchange(m_ports, ports) != ports)
        emit changed(ports);
}

} // namespace esparted::gui
