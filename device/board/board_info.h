#pragma once

#include "device/flash/flash.h"
#include "model/image/firmware_image.h"
#include "model/table/binary_table.h"
#include "model/table/table_settings.h"

#include <QHash>

namespace esparted {

/// A chip in secure download mode, which lets nothing be read, counts as Encrypted.
enum class TableState { Ok, Blank, Corrupt, Encrypted };

struct AppSlot {
    std::optional<FirmwareImage> image;
    /// Why the bootloader would not start it. Empty for a good image and for an empty slot.
    QString problem;
    /// From otadata: "new", "pending_verify", "valid", "invalid", "aborted", "undefined", or empty.
    QString otaState;

    bool isBootable() const { return image && problem.isEmpty(); }
};

struct BoardInfo {
    FlashInfo flash;
    qint64 flashSize = 0;
    qint64 tableOffset = defaultTableOffset;
    TableState tableState = TableState::Blank;
    QString tableProblem;
    BinaryTable table;
    /// Where a table is, if the offset that the user gave holds none.
    std::optional<qint64> otherTableOffset;
    std::optional<FirmwareImage> bootloader;
    QHash<int, AppSlot> apps; ///< By partition id.
    int bootId = 0;           ///< The partition that boots next; zero if none does.

    TableSettings settings() const;
    /// The bootloader rejects a table that ends past the flash size in its header.
    qint64 bootloaderReach() const;
    /// "ESP32-C3 aa:bb:cc:dd:ee:ff", or the image's path.
    QString name() const;
    /// Null if there is none.
    const Partition *partitionWithId(int id) const;
};

struct Usage {
    QString format; ///< ContentFormat::name(); empty if none is recognised.
    bool blank = false;
    std::optional<qint64> usedBytes;
    QString problem;
};

/// A file system outside the table.
struct Unlisted {
    Range range;
    QString format;
};

} // namespace esparted
