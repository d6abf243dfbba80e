#pragma once

#include "device/console/console_history.h"
#include "device/link/link.h"

#include <QStringList>

namespace esparted {

/// A firmware's console, both ways. It outlasts a port that goes away and comes back. Calls belong to one thread.
class Monitor {
public:
    struct Update {
        enum Event { None, PortLost, PortReturned };
        ConsoleSpans spans;
        QStringList completedLines;
        Event event = None;
    };

    static constexpr qsizetype usualLinesKept = 2000;

    /// Leaves the link as it is, until begin() or the port's return.
    Monitor(Link &link, int baudRate, qsizetype linesKept = usualLinesKept);

    /// Sets the baud rate and the lines, without resetting the chip. Throws Failure.
    void begin();
    /// Returns false if the link has no reset lines.
    bool resetChip();

    /// Waits at most `timeout` for bytes, or for the port to return.
    Update poll(Millis timeout);
    /// For bytes that were received before the monitor took over.
    Update take(QByteArrayView bytes);
    /// Returns false if the port is away. The next poll() tells of a loss.
    bool send(QByteArrayView bytes);

    const ConsoleHistory &history() const { return m_history; }

private:
    enum class State { Connected, JustLost, Away };

    Update awaitPort(Millis timeout);

    Link &m_link;
    int m_baudRate;
    ConsoleFilter m_filter;
    ConsoleHistory m_history;
    Millis m_nextTry{0};
    State m_state = State::Connected;
};

} // namespace esparted
