#pragma once

#include "device/flash/progress.h"
#include "device/link/link.h"

#include <optional>

namespace esparted {

struct BootReport {
    enum Result {
        Started, ///< The app spoke, and the chip then ran for ten seconds with no restart.
        Loops,   ///< The chip restarts again and again, or has stopped on a known fault.
        Unknown,
    };
    Result result = Unknown;
    QString cause; ///< Of a loop: a BootFault's code, or "restarts".
    /// What was seen, and what was not.
    QString explanation;
    std::optional<qint64> appOffset; ///< If the bootloader logged it.
    QString log;
};

/// Listens to a chip that has just been restarted, for as long as a verdict needs and at most half a minute.
/// `heard` is what it has sent so far. Cancelling gives Unknown.
BootReport checkBoot(Link &link, const QByteArray &heard, const Progress &progress);

} // namespace esparted
