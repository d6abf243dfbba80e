#pragma once

#include "device/board/board.h"
#include "device/console/boot_check.h"
#include "device/console/monitor.h"

namespace esparted {

/// One board, used in turn for work in its loader and for its firmware's console. Calls belong to one thread.
class SharedPort {
public:
    /// Connects. `progress` must outlive this. Throws Failure.
    SharedPort(Target target, Progress &progress);

    bool isInLoader() const { return !m_isReleased; }
    /// Enters the loader again if the firmware runs. It may then be another board, or hold other things.
    Board &board();

    /// Restarts the firmware, where the link can, and returns whether it did. The monitor then has the port.
    bool leaveLoader();
    /// Right after leaveLoader().
    BootReport checkBoot();
    /// Throws Failure::Invalid for a flash image. Only valid while the board is out of its loader.
    Monitor &monitor(int baudRate);
    /// What the monitor has not taken yet of the boot log.
    QByteArray takeBootLog() { return std::exchange(m_bootLog, {}); }

    /// Leaves the firmware running, and returns whether it is known to.
    bool close();

private:
    Link &link();

    Target m_target;
    Progress &m_progress;
    std::unique_ptr<Board> m_board;
    std::optional<Monitor> m_monitor;
    int m_baudRate = 0;
    QByteArray m_bootLog;
    bool m_isReleased = false;
    bool m_wasRestarted = false;
};

} // namespace esparted
