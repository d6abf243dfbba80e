#pragma once

#include "model/support/units.h"

#include <QList>
#include <QString>

namespace esparted {

namespace type {
constexpr quint8 app = 0x00;
constexpr quint8 data = 0x01;
constexpr quint8 bootloader = 0x02;
constexpr quint8 partitionTable = 0x03;
constexpr quint8 firstCustom = 0x40;
} // namespace type

namespace subtype {
// Apps
constexpr quint8 factory = 0x00;
constexpr quint8 ota0 = 0x10;
constexpr quint8 test = 0x20;
constexpr quint8 tee0 = 0x30;
// Data
constexpr quint8 otadata = 0x00;
constexpr quint8 phy = 0x01;
constexpr quint8 nvs = 0x02;
constexpr quint8 coredump = 0x03;
constexpr quint8 nvsKeys = 0x04;
constexpr quint8 efuse = 0x05;
constexpr quint8 undefined = 0x06;
constexpr quint8 esphttpd = 0x80;
constexpr quint8 fat = 0x81;
constexpr quint8 spiffs = 0x82;
constexpr quint8 littlefs = 0x83;
constexpr quint8 teeOtadata = 0x90;
// Bootloaders and tables
constexpr quint8 primary = 0x00;
constexpr quint8 otaCopy = 0x01;
constexpr quint8 recovery = 0x02;
} // namespace subtype

constexpr quint32 encryptedFlag = 1U << 0;
constexpr quint32 readOnlyFlag = 1U << 1;
constexpr quint32 knownFlags = encryptedFlag | readOnlyFlag;

constexpr int maxOtaSlots = 16;
constexpr qsizetype nameFieldBytes = 16;
constexpr qint64 appAlignment = 64 * KB;
/// Code runs from 24-bit flash addresses, unless the bootloader is built with an experimental option.
constexpr qint64 appAddressLimit = 16 * MB;
constexpr qint64 otadataSize = 2 * sectorSize;
constexpr qint64 minWritableNvsSize = 3 * sectorSize;
constexpr qint64 defaultTableOffset = 0x8000;
/// A table is moved to make room for a larger bootloader, and those stay far below this.
constexpr qint64 tableSearchEnd = 256 * KB;

/// One row of a table, with its addresses resolved.
struct Partition {
    QString name;
    quint8 type = type::data;
    quint8 subtype = subtype::undefined;
    qint64 offset = 0;
    qint64 size = 0;
    quint32 flags = 0;
    /// Identifies the row while it is edited, through renames and moves. Zero is a row without identity.
    int id = 0;

    qint64 end() const { return offset + size; }
    Range range() const { return {offset, size}; }
    qint64 offsetAlignment() const { return isApp() ? appAlignment : sectorSize; }

    /// The name as the binary table holds it.
    QByteArray storedName() const { return name.toUtf8().left(nameFieldBytes); }

    bool isApp() const { return type == type::app; }
    bool isData(quint8 wanted) const { return type == type::data && subtype == wanted; }
    bool isOtaSlot() const { return isApp() && subtype >= subtype::ota0 && subtype < subtype::ota0 + maxOtaSlots; }
    bool isTee() const { return isApp() && (subtype == subtype::tee0 || subtype == subtype::tee0 + 1); }
    bool isFileSystem() const { return isData(subtype::fat) || isData(subtype::spiffs) || isData(subtype::littlefs); }
    bool isEncrypted() const { return (flags & encryptedFlag) != 0; }
    bool isReadOnly() const { return (flags & readOnlyFlag) != 0; }

    /// A row that only describes the running bootloader or the table itself.
    bool isPrimary() const
    {
        return (type == type::bootloader || type == type::partitionTable) && subtype == subtype::primary;
    }

    bool operator==(const Partition &) const = default;
};

using Partitions = QList<Partition>;

} // namespace esparted
