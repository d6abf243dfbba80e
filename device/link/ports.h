#pragma once

#include <QList>
#include <QString>

namespace esparted {

struct PortInfo {
    QString path;
    QString description;
    quint16 vendorId = 0; ///< Zero for a port that is not on USB.
    quint16 productId = 0;
    bool likelyEsp = false;

    bool operator==(const PortInfo &) const = default;
};

/// The serial ports there are now, likely ESP boards first. Opens none of them.
QList<PortInfo> listPorts();

/// Fills in `likelyEsp`, and orders by it, then USB before the rest, then by path with numbers as numbers.
QList<PortInfo> rankedPorts(QList<PortInfo> ports);

} // namespace esparted
