#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace esparted {

struct PortInfo {
    QString path;
    QString description;
    quint16 vendorId = 0; ///< Zero for a port that is not on USB.
    quint16 productId = 0;
    bool likelyEsp = false;
    QString serialNumber;
    /// The USB socket and, after a colon, the interface, as in "1-2.3:1.0". Empty where it is not known.
    QString location;

    bool operator==(const PortInfo &) const = default;
};

/// The serial ports there are now, likely ESP boards first. Opens none of them.
QList<PortInfo> listPorts();

/// Fills in `likelyEsp`, and orders by it, then USB before the rest, then by path with numbers as numbers.
QList<PortInfo> rankedPorts(QList<PortInfo> ports);

/// The entry for a path, which may be a symbolic link such as /dev/serial/by-id/...
std::optional<PortInfo> portAt(const QString &path, const QList<PortInfo> &ports);

/// Where a USB port that vanished is now: in the same socket, else under its serial number, else under its name.
/// Never a port that may as well be another board.
std::optional<PortInfo> returnedPort(const PortInfo &vanished, const QList<PortInfo> &ports);

} // namespace esparted
