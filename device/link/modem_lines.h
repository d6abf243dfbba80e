#pragma once

#include <QSerialPort>

// DTR and RTS through the system's own calls. On Windows, QSerialPort rewrites the port's whole state after each
// change, and in that time the chip can leave reset with BOOT still high.
namespace esparted {

enum class LineChange { Done, Unsupported, PortGone };

LineChange changeDtr(QSerialPort &port, bool asserted);
LineChange changeRts(QSerialPort &port, bool asserted);
/// In one step, which Windows cannot do.
LineChange changeDtrAndRts(QSerialPort &port, bool dtr, bool rts);

/// Unix releases both lines when a port is closed, unless it is told otherwise. Windows cannot be told.
bool canKeepLinesOnClose();
void closeKeepingLines(QSerialPort &port);

} // namespace esparted
