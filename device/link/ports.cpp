#include "device/link/ports.h"

#include "device/link/link.h"
#include "device/link/usb_location.h"

#include <QFileInfo>
#include <QSerialPortInfo>

#include <algorithm>
#include <functional>

namespace esparted {

namespace {

/// Whole series share a short one: "0" in ROMs, "0001" in bridges, "123456" in firmware.
bool hasOwnSerialNumber(const PortInfo &port)
{
    constexpr qsizetype shortestOwn = 8;
    return port.serialNumber.size() >= shortestOwn;
}

QString socketOf(const PortInfo &port)
{
    return port.location.section(':', 0, 0);
}

/// A chip's ROM and its firmware may differ in every id, so only like is compared with like.
bool isAnotherDevice(const PortInfo &a, const PortInfo &b)
{
    return a.vendorId == b.vendorId && a.productId == b.productId && hasOwnSerialNumber(a) && hasOwnSerialNumber(b) &&
           a.serialNumber != b.serialNumber;
}

} // namespace

QList<PortInfo> rankedPorts(QList<PortInfo> ports)
{
    for (PortInfo &port : ports)
        port.likelyEsp = port.vendorId == UsbId::espressif || UsbId{port.vendorId, port.productId}.isUsualBridge();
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
            ports.append({path, port.description(), port.vendorIdentifier(), port.productIdentifier(), false,
                          port.serialNumber(),
                          port.hasVendorIdentifier() ? usbLocationOf(port.portName()) : QString()});
    }
    return rankedPorts(ports);
}

std::optional<PortInfo> portAt(const QString &path, const QList<PortInfo> &ports)
{
    // Also follows macOS's tty.* twin of each cu.* port.
    const QString target = QFileInfo(path).canonicalFilePath();
    const QString name = QFileInfo(target.isEmpty() ? path : target).fileName().replace("tty.", "cu.");
    for (const PortInfo &port : ports) {
        if (QFileInfo(port.path).fileName().compare(name, Qt::CaseInsensitive) == 0)
            return port;
    }
    return {};
}

std::optional<PortInfo> returnedPort(const PortInfo &vanished, const QList<PortInfo> &ports)
{
    const bool isLocated = !vanished.location.isEmpty();
    const auto hasSameNumber = [&](const PortInfo &port) {
        return hasOwnSerialNumber(port) && port.serialNumber == vanished.serialNumber;
    };
    const QList<std::function<bool(const PortInfo &)>> clues{
        [&](const PortInfo &port) { return isLocated && port.location == vanished.location; },
        // Firmware may have its console on another interface than the ROM. A bridge's others lead elsewhere.
        [&](const PortInfo &port) {
            return isLocated && socketOf(port) == socketOf(vanished) && port.productId != vanished.productId;
        },
        [&](const PortInfo &port) {
            return hasSameNumber(port) && port.location.section(':', 1) == vanished.location.section(':', 1);
        },
        // Linux gives a name to whichever device comes first. Windows keeps it for its device.
        [&](const PortInfo &port) {
            return (!isLocated || port.path.startsWith("COM")) && port.path == vanished.path;
        }};
    for (const auto &fits : clues) {
        QList<PortInfo> candidates = ports;
        candidates.removeIf([&](const PortInfo &port) { return !fits(port) || isAnotherDevice(port, vanished); });
        if (candidates.size() == 1)
            return candidates.first();
    }
    return {};
}

} // namespace esparted
