#include "device/console/shared_port.h"

#include "model/support/tr.h"

namespace esparted {

SharedPort::SharedPort(Target target, Progress &progress)
    : m_target(std::move(target)), m_progress(progress), m_board(std::make_unique<Board>(m_target, progress))
{
}

Board &SharedPort::board()
{
    if (m_isReleased) {
        // Native USB may have come back under another name.
        if (m_board)
            m_target.port = link().name();
        m_monitor.reset();
        m_board.reset();
        m_progress.begin(Tr::tr("Connecting"));
        m_board = std::make_unique<Board>(m_target, m_progress);
        m_isReleased = false;
    }
    return *m_board;
}

Link &SharedPort::link()
{
    if (!m_board)
        throw LinkLost(m_target.port);
    if (m_board->flash().link() == nullptr)
        throw Failure(Failure::Invalid, Tr::tr("A flash image does not boot."));
    return *m_board->flash().link();
}

bool SharedPort::leaveLoader()
{
    if (!m_isReleased) {
        link();
        m_isReleased = true;
        m_wasRestarted = m_board->release();
        m_bootLog = m_board->flash().bootLog();
    }
    return m_wasRestarted;
}

BootReport SharedPort::checkBoot()
{
    return esparted::checkBoot(link(), takeBootLog(), m_progress);
}

Monitor &SharedPort::monitor(int baudRate)
{
    if (!m_monitor || baudRate != m_baudRate) {
        // The window keeps the history.
        m_monitor.emplace(link(), baudRate, 1);
        m_baudRate = baudRate;
        try {
            m_monitor->begin();
        } catch (const LinkLost &) {
            // The monitor meets the loss again when it listens, and waits for the port.
        }
    }
    return *m_monitor;
}

bool SharedPort::close()
{
    return m_isReleased ? m_wasRestarted : m_board->release();
}

} // namespace esparted
