#include "device/link/usb_location.h"

#include <QRegularExpression>

namespace esparted {

QString usbLocationIn(const QString &locationPath)
{
    // The controller is part of it, since each one's root hub is number 0.
    static const QRegularExpression usbPath(R"(^([^:]*USBROOT\(\w+\)(?:#USB\(\w+\))+)(?:#USBMI\((\w+)\))?$)");
    const QRegularExpressionMatch match = usbPath.match(locationPath);
    if (!match.hasMatch())
        return {};
    return match.captured(1) + ':' + (match.hasCaptured(2) ? match.captured(2) : "0");
}

} // namespace esparted
