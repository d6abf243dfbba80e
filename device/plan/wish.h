#pragma once

#include "model/contents/editing.h"
#include "model/table/partition.h"

#include <QMap>
#include <QStringList>

#include <memory>
#include <optional>
#include <variant>

// A wish is one thing that the user wants of a board. Each kind has a planWish(), which makePlan() calls.
namespace esparted {

/// The contents of `from` go to `to`. Outside the table, `from` is an address or "unallocated", and `to` the latter.
struct Move {
    QString from, to;
};

/// This table, with the board's data carried over.
struct LayoutWish {
    Partitions wanted;
    /// For the editor: a row with the id of one of the board's rows is that partition.
    bool matchById = false;
    bool tableOnly = false;
    /// The offset that the layout was made for. It is refused unless the board has its table there.
    std::optional<qint64> tableOffset;
    /// A board whose table has no MD5 record gets none either way, as its bootloader may be too old for it.
    bool md5 = true;
    QList<Move> moves;
};

/// These bytes, and the rest of the partition erased. It need not be a row of the board's table.
struct PartitionWish {
    Partition partition;
    QByteArray bytes;
};

struct BootSlotWish {
    QString name;
};

/// The flash as this image has it. What lies beyond the end of a shorter image stays.
struct RestoreWish {
    QString path;
};

/// The flash size in the bootloader's header. It comes before a layout that needs it.
struct FlashSizeWish {
    qint64 size = 0;
};

/// These changes to a partition's files or keys. A file system outside the table is a made-up row with id zero.
struct EditWish {
    Partition partition;
    ContentEdit edit;
    /// Made in turn after `edit`. Only what the last one leaves has to fit.
    QList<ContentEdit> laterEdits;
};

/// A new NVS or file system in the partition.
struct FormatWish {
    Partition partition;
    QString format; ///< ContentFormat::id()
    FormatSettings settings;
    bool keepsFiles = false;
};

struct Firmware;

/// For a partition that the board and new firmware both fill. In a merge the firmware's file wins.
enum class DataChoice { Keep, Replace, Merge };

/// This firmware, with the board's settings and files.
struct InstallWish {
    std::shared_ptr<const Firmware> firmware;
    /// Whether the app slots may grow.
    bool makesRoom = false;
    QMap<QString, DataChoice> data; ///< By the name in the new table.
    QList<Move> moves;
    /// For the header of whichever bootloader the board will have.
    std::optional<qint64> flashSize;
};

using Wish = std::variant<LayoutWish, PartitionWish, BootSlotWish, RestoreWish, FlashSizeWish, EditWish, FormatWish,
                          InstallWish>;
using Wishes = QList<Wish>;

/// Which guards to pass: all, as --force does, or those whose cause the user has read.
class Force {
public:
    Force(bool passesAll = false) : m_passesAll(passesAll) {}

    void allow(const QString &cause) { m_causes << cause; }
    bool passes(const QString &cause) const { return m_passesAll || m_causes.contains(cause); }

private:
    bool m_passesAll;
    QStringList m_causes;
};

/// What the user has allowed, beyond what is safe.
struct Overrides {
    Force force; ///< Passes the guards for security, the chip and the flash size.
    bool ignoreReadOnly = false;
    bool pastSecurity = false; ///< Passes the guard for security alone, as esptool's force does for an erase.
    bool skipsBackup = false;
    QStringList losses; ///< The names given to --allow-loss.
};

} // namespace esparted
