#pragma once

#include "device/board/board_diagnostic.h"
#include "device/flash/flash.h"
#include "model/image/bootloader_code.h"
#include "model/table/binary_table.h"
#include "model/table/table_settings.h"

#include <QHash>

namespace esparted {

/// A chip in secure download mode, which lets nothing be read, counts as Encrypted.
enum class TableState { Ok, Blank, Corrupt, Encrypted };

enum class AppFault {
    None,
    NoImage,
    Bootloader,
    MergedImage,
    WrongChip,
    WrongRevision,
    Damaged,
    OverrunsSlot,
    Misaligned,
    SlotTooLarge,
    NoDescription,
    Unsigned,
};

struct AppSlot {
    /// Absent unless the slot holds an app from its start to its end, even a damaged one.
    std::optional<FirmwareImage> image;
    AppFault fault = AppFault::None;
    /// Why the bootloader would not start it. Empty for a good image and for an empty slot.
    QString problem;
    /// For an app that overruns its slot, and is not known to be damaged.
    std::optional<qint64> neededSize;
    /// Whether it is built to refuse a table without an MD5 record. Known only once verified.
    bool needsTableMd5 = false;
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
    /// Where the bootloader reads its table, if that is known not to be `tableOffset`.
    std::optional<qint64> otherTableOffset;
    std::optional<FirmwareImage> bootloader;
    /// Known once the bootloader has been read whole.
    BootloaderCode bootloaderCode;
    QHash<int, AppSlot> apps; ///< By partition id.
    /// The partition that a working bootloader would choose from this table, or zero. See startedApp().
    int bootId = 0;
    /// Of the way from the ROM to the app, in that order.
    BoardDiagnostics diagnostics;
    /// Whether the checksums of the bootloader and the apps were tested.
    bool isVerified = false;

    /// The partition that the chip starts; null if it starts none.
    const Partition *startedApp() const;
    /// Whether startedApp() is known to be unable to run.
    bool appFails() const;
    /// For startedApp(): "boots" only if that was verified and nothing is known to stop the app.
    QString bootVerdict() const;
    TableSettings settings() const;
    /// With no more flash than the bootloader accepts, unless the table already goes past that.
    TableSettings usableSettings() const;
    /// The bootloader rejects a table that ends past the flash size in its header.
    qint64 bootloaderReach() const;
    /// "ESP32-C3 aa:bb:cc:dd:ee:ff", or the image's path.
    QString name() const;
    /// Null if there is none.
    const Partition *partitionWithId(int id) const;
    /// For a file that is one partition on its own: that partition, as a made-up row.
    std::optional<Partition> lonePartition() const;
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
    QString format;   ///< ContentFormat::name()
    QString formatId; ///< ContentFormat::id()

    /// Made up, and named by its address.
    Partition row() const;
};

} // namespace esparted
