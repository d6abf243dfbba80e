#pragma once

#include "device/board/board.h"

namespace esparted {

struct Overrides {
    bool force = false; ///< Passes the guards for security, the chip and the flash size.
    bool ignoreReadOnly = false;
    bool pastSecurity = false; ///< Passes the guard for security alone, as esptool's force does for an erase.
};

/// The rest of the partition is erased.
void writePartition(Board &board, const Partition &partition, const QByteArray &bytes, Overrides overrides = {});
void erasePartition(Board &board, const Partition &partition, Overrides overrides = {});
/// Returns whether anything had to be written.
bool setBootSlot(Board &board, const Partition &wanted, Overrides overrides = {});

/// Flash beyond the end of a shorter image stays as it is.
void restoreFlash(Board &board, const QString &path, Overrides overrides = {});

} // namespace esparted
