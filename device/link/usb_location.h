#pragma once

#include <QString>

// Which USB socket a serial port is plugged into, in the form of PortInfo::location.
namespace esparted {

/// For "ttyUSB0" or "COM3". Empty on macOS, and where a driver hides it, as FTDI's does on Windows.
QString usbLocationOf(const QString &portName);

/// From a location path of Windows, such as "PCIROOT(0)#PCI(1400)#USBROOT(0)#USB(2)#USBMI(1)". Empty for another kind.
QString usbLocationIn(const QString &locationPath);

} // namespace esparted
