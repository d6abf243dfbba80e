#include "device/link/usb_location.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace esparted {

QString usbLocationOf(const QString &portName)
{
    static const QRegularExpression usbInterface(R"(/(\d+-[\d.]+:\d+\.\d+)(/tty\w+)?$)");
    return usbInterface.match(QFileInfo("/sys/class/tty/" + portName + "/device").canonicalFilePath()).captured(1);
}

} // namespace esparted
