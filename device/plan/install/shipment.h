#pragma once

#include "device/board/board_info.h"
#include "device/flash/ranges.h"
#include "model/firmware/firmware.h"

#include <QMap>

namespace esparted {

struct ShippedApp {
    QByteArray bytes; ///< With any data behind it.
    FirmwareImage image;

    QString title() const;
};

/// What firmware brings for each row of a table. Padding is nothing.
struct Shipment {
    QMap<int, ShippedApp> apps; ///< By row id.
    /// By row id, each as long as its row. Zero is the space after the table, if a file system starts there.
    QMap<int, QByteArray> data;
    /// Sectors with other bytes, which belong to no row.
    Ranges loose;
};

/// `rows` is the firmware's table, or else the board's, which lies at `tableOffset`.
/// Throws Failure::Invalid for an app or a file system that is damaged or misplaced.
Shipment shipmentOf(const Firmware &firmware, const Partitions &rows, qint64 tableOffset, qint64 flashSize);

/// "1.23.0" for MicroPython, and otherwise empty.
QString microPythonVersion(const QByteArray &app);

} // namespace esparted
