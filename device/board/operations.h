#pragma once

#include "device/board/board.h"

namespace esparted {

struct Overrides {
    bool force = false; ///< Passes the guards for security, the chip and the flash size.
    bool ignoreReadOnly = false;
};

/// The rest of the partition is erased.
void writePartition(Board &board, const Partition &partition, const QByteArray &bytes, Overrides overrides = {});
void erasePartition(Board &board, const Partition &partition, Overrides overrides = {});
void setBootSlot(Board &board, const Partition &wanted, Overrides overrides = {});

/// The whole flash as a plain image that only its owner can read.
void backupFlash(Board &board, const QString &path);
/// Flash beyond the end of a shorter image stays as it is.
void restoreFlash(Board &board, const QString &path, Overrides overrides = {});

} // namespace esparted
