#include "device/link/ports.h"

#include "device/link/link.h"

#include <QSerialPortInfo>

#include <algorithm>
#include <array>

namespace esparted {

namespace {

// Espressif, and the makers of the USB bridges on ESP boards: Silicon Labs, WCH and FTDI.
constexpr auto espBoardVendors = std::to_array<quint16>({UsbId::espressif, 0x10c4, 0x1a86, 0x0403});

} // namespace

QList<PortInfo> rankedPorts(QList<PortInfo> ports)
{
    for (PortInfo &port : ports)
        port.likelyEsp = std::ranges::find(espBoardVendors, port.vendorId) != espBoardVendors.end();
    const auto rank = [](const PortInfo &port) {
        return std::tuple(!port.likelyEsp, port.vendorId == 0, port.path.size(), port.path);
    };
    std::sort(ports.begin(), ports.end(), [&](const PortInfo &a, const PortInfo &b) { return rank(a) < rank(b); });
    return ports;
}

QList<PortInfo> listPorts()
{
    QList<PortInfo> ports;
    for (const QSerialPortInfo &port : QSerialPortInfo::availablePorts()) {
#ifdef Q_OS_WIN
        const QString path = port.portName();
#else
        const QString path = port.systemLocation();
#endif
        // macOS lists each port twice, and the tty.* one waits for a carrier.
        if (!path.startsWith("/dev/tty."))
            ports.append({path, port.description(), port.vendorIdentifier(), port.productIdentifier()});
    }
    return rankedPorts(ports);
}

} // namespace esparted
