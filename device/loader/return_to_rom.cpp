#include "device/loader/return_to_rom.h"

#include "device/loader/entry.h"

namespace esparted {

namespace {

// The watchdog of the ESP32's first timer group.
constexpr quint32 timerWatchdogConfig = 0x3ff5f048;
constexpr quint32 timerWatchdogPrescaler = 0x3ff5f04c;
constexpr quint32 timerWatchdogTicks = 0x3ff5f050;
constexpr quint32 timerWatchdogFeed = 0x3ff5f060;
constexpr quint32 timerWatchdogProtect = 0x3ff5f064;
constexpr quint32 timerWatchdogEnabled = 1U << 31;

} // namespace

void ReturnToRom::schedule()
{
    constexpr Millis spare{1000};
    constexpr int mostRequestsInStep = 100;
    scheduleIn(commandTimeout + spare + mostRequestsInStep * m_channel.roundTrip());
}

void ReturnToRom::scheduleAtOnce()
{
    constexpr Millis timeToAnswer{100};
    constexpr int requestsAfterTicks = 2;
    scheduleIn(timeToAnswer + requestsAfterTicks * m_channel.roundTrip());
}

void ReturnToRom::scheduleIn(Millis least)
{
    if (!m_isPossible)
        return;
    // The bus has 80 MHz under the stub, and under the ROM the crystal's 40 or 26.
    constexpr qint64 fastestKilohertz = 80000;
    constexpr qint64 slowestKilohertz = 26000;
    constexpr quint32 cyclesPerTick = 40000;
    constexpr Millis timeToBoot{300};
    constexpr quint32 resetsSystem = 3U << 29;
    constexpr quint32 longestResetPulses = 7U << 18 | 7U << 15;
    m_ticks = static_cast<quint32>(least.count() * fastestKilohertz / cyclesPerTick);
    m_bannersBefore = m_channel.overheard().banners();
    m_channel.exchange(
        {writeRegisterRequest(timerWatchdogProtect, watchdogKey),
         writeRegisterRequest(timerWatchdogPrescaler, cyclesPerTick << 16),
         writeRegisterRequest(timerWatchdogTicks, m_ticks), writeRegisterRequest(timerWatchdogFeed, 1),
         writeRegisterRequest(timerWatchdogConfig, timerWatchdogEnabled | resetsSystem | longestResetPulses)});
    m_latest = m_channel.link().now() + least * fastestKilohertz / slowestKilohertz + timeToBoot;
}

bool ReturnToRom::hasHappened()
{
    return isScheduled() && m_channel.readRegister(timerWatchdogTicks) != m_ticks;
}

void ReturnToRom::cancel()
{
    if (!isScheduled())
        return;
    m_channel.exchange(
        {writeRegisterRequest(timerWatchdogProtect, watchdogKey), writeRegisterRequest(timerWatchdogConfig, 0)});
    if ((m_channel.readRegister(timerWatchdogConfig) & timerWatchdogEnabled) != 0)
        throw Glitch::garbled();
    m_ticks = 0;
}

bool ReturnToRom::await(const Progress &progress)
{
    if (!isScheduled())
        return false;
    constexpr Millis glance{100};
    while (m_channel.overheard().banners() <= m_bannersBefore && m_channel.link().now() < m_latest) {
        progress.throwIfCancelled();
        m_channel.listen(glance);
    }
    return regainStep(m_channel) && !m_channel.talksToStub();
}

} // namespace esparted
