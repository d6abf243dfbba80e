#include "device/console/monitor.h"

#include "device/link/reset.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

Monitor::Monitor(Link &link, int baudRate, qsizetype linesKept)
    : m_link(link), m_baudRate(baudRate), m_history(linesKept)
{
}

void Monitor::begin()
{
    if (!m_link.setBaudRate(m_baudRate) && m_link.isSerial())
        throw Failure(Failure::Invalid,
                      Tr::tr("%1 cannot run at %2 baud.").arg(plainText(m_link.name())).arg(m_baudRate));
    setLinesForConsole(m_link);
}

bool Monitor::resetChip()
{
    try {
        if (!resetIntoFirmware(m_link))
            return false;
        setLinesForConsole(m_link);
    } catch (const LinkLost &) {
        m_state = State::JustLost;
    }
    return true;
}

Monitor::Update Monitor::take(QByteArrayView bytes)
{
    Update update{m_filter.feed(bytes)};
    update.completedLines = m_history.add(update.spans);
    return update;
}

Monitor::Update Monitor::poll(Millis timeout)
{
    if (m_state == State::Away)
        return awaitPort(timeout);
    try {
        if (m_state == State::Connected)
            return take(m_link.receive(timeout));
    } catch (const LinkLost &) {
        // Told below, like a loss that another call met.
    }
    m_state = State::Away;
    // What comes after the gap must not finish a line or a sequence from before it.
    Update update = take("\r");
    m_filter = {};
    update.event = Update::PortLost;
    return update;
}

Monitor::Update Monitor::awaitPort(Millis timeout)
{
    constexpr Millis betweenTries{100};
    m_link.sleep(timeout);
    if (m_link.now() < m_nextTry)
        return {};
    m_nextTry = m_link.now() + betweenTries;
    try {
        if (!m_link.reopen())
            return {};
        begin();
    } catch (const LinkLost &) {
        return {};
    }
    m_state = State::Connected;
    return {.event = Update::PortReturned};
}

bool Monitor::send(QByteArrayView bytes)
{
    try {
        if (m_state == State::Connected)
            m_link.send(bytes);
    } catch (const LinkLost &) {
        m_state = State::JustLost;
    }
    return m_state == State::Connected;
}

} // namespace esparted
