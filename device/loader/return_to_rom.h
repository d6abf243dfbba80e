#pragma once

#include "device/flash/progress.h"
#include "device/loader/channel.h"
#include "device/loader/chip_facts.h"

namespace esparted {

/// A way back from a step that may silence an ESP32, for which a timer's watchdog resets it. That reset does not read
/// the strapping pins again, so the chip comes back in its ROM loader even if someone had to hold BOOT to get it there.
/// On other chips nothing is ever scheduled. What talks to the chip may throw Glitch.
class ReturnToRom {
public:
    explicit ReturnToRom(Channel &channel) : m_channel(channel) {}

    void setChip(const ChipFacts &facts) { m_isPossible = facts.is("esp32"); }
    bool isPossible() const { return m_isPossible; }

    /// For a few seconds from now, which is time for a short step and one lost answer.
    void schedule();
    void scheduleAtOnce();
    /// Until cancel(), and so also after it has happened.
    bool isScheduled() const { return m_ticks != 0; }
    bool hasHappened();
    void cancel();
    /// Listens at the ROM's baud rate until it is due. Returns whether the ROM answers then.
    bool await(const Progress &progress);

private:
    void scheduleIn(Millis least);

    Channel &m_channel;
    bool m_isPossible = false;
    quint32 m_ticks = 0;
    Millis m_latest{0};
    int m_bannersBefore = 0;
};

} // namespace esparted
