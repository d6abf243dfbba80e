#include "device/loader/baud_control.h"

#include "device/link/reset.h"
#include "device/loader/chip_control.h"
#include "device/loader/held_rates.h"
#include "model/support/bytes.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

namespace {

/// From the fastest that the usual bridges take.
constexpr std::array rateSteps{921600, 460800, 230400};
constexpr Millis baudChangeTimeout{500};
constexpr Millis baudSettling{50};

} // namespace

BaudControl::BaudControl(Channel &channel, ReturnToRom &wayBack, std::optional<int> chosen, const Progress &progress)
    : m_channel(channel), m_wayBack(wayBack), m_chosen(chosen), m_progress(progress),
      m_startRate(qMin(romBaudRate, chosen.value_or(romBaudRate)))
{
}

void BaudControl::start()
{
    const auto isSet = [this] { return m_startRate > 0 && m_channel.setBaudRate(m_startRate); };
    try {
        if (isSet())
            return;
    } catch (const LinkLost &) {
        awaitReturn(m_channel.link(), [this] { m_progress.throwIfCancelled(); });
    }
    if (!isSet())
        throw Failure(Failure::Invalid,
                      Tr::tr("%1 cannot run at %2 baud.").arg(plainText(m_channel.link().name())).arg(m_startRate));
}

int BaudControl::firstAim(ResetLines lines) const
{
    const Link &link = m_channel.link();
    if (m_chosen || !link.isSerial())
        return m_chosen.value_or(m_startRate);
    if (lines == ResetLines::Working)
        return qBound(m_startRate, heldRate(link.adapterId()).value_or(rateSteps.front()), rateSteps.front());
    m_progress.notice(Tr::tr("No automatic reset is known to work here, so the connection stays at %1 baud. Choose "
                             "a baud rate to go faster.")
                          .arg(m_startRate));
    return m_startRate;
}

void BaudControl::raise(const Identity &identity, ResetLines lines)
{
    // In secure download mode the crystal cannot be measured.
    if (m_channel.link().usbId().isNative() || identity.security.secureDownload)
        return;
    if (m_aim == 0)
        m_aim = firstAim(lines);
    if (m_aim > m_startRate && !m_channel.talksToStub())
        retrying(m_channel, [&] { m_romRateFactor = romRateFactor(m_channel, *identity.facts); });
    while (m_aim > m_channel.baudRate()) {
        const int tried = m_aim;
        const bool answers = survivesChange(tried);
        if (answers && m_channel.baudRate() == tried)
            return;
        lowerAim();
        if (!answers)
            throw Setback(Tr::tr("The chip no longer answers at %1 baud.").arg(tried),
                          Tr::tr("Restart the chip in download mode, and connect at a lower baud rate."));
    }
}

bool BaudControl::stepDown(bool answers)
{
    if (!m_channel.link().isSerial() || !isRaised())
        return answers;
    lowerAim();
    return answers ? change(m_aim) : callBack(m_channel.baudRate());
}

bool BaudControl::restore(bool answers)
{
    if (isRaised())
        answers = answers ? change(m_startRate) : callBack(m_channel.baudRate());
    m_channel.setBaudRate(m_startRate);
    return answers;
}

void BaudControl::restoreInPassing()
{
    if (!isRaised())
        return;
    m_channel.post(requestFor(m_startRate));
    m_channel.drain(baudSettling);
}

void BaudControl::rememberIfLowered(int rate) const
{
    if (m_wasLowered && !m_chosen)
        rememberHeldRate(m_channel.link().adapterId(), rate);
}

Request BaudControl::requestFor(int rate) const
{
    const QByteArray rates = m_channel.talksToStub() ? packU32({quint32(rate), quint32(m_channel.baudRate())})
                                                     : packU32({quint32(qRound64(rate * m_romRateFactor)), 0});
    return {Opcode::ChangeBaudRate, rates, baudChangeTimeout};
}

/// Returns whether the chip answers afterwards, and has not restarted.
bool BaudControl::survivesChange(int rate)
{
    retrying(m_channel, [this] { m_wayBack.schedule(); });
    if (!change(rate))
        return false;
    bool hasRestarted = false;
    try {
        retrying(m_channel, [&] {
            hasRestarted = m_wayBack.hasHappened();
            // Its ROM may have learnt the new rate from our handshake, and forgets it only in another restart.
            if (hasRestarted)
                m_wayBack.scheduleAtOnce();
            else
                m_wayBack.cancel();
        });
    } catch (const Glitch &) {
        return false;
    }
    return !hasRestarted;
}

/// Returns whether the chip answers afterwards: at the new rate, the old one or the first.
bool BaudControl::change(int rate)
{
    const int oldRate = m_channel.baudRate();
    // The chip must not be sent to a rate that the port cannot follow it to.
    const bool portCan = m_channel.setBaudRate(rate);
    m_channel.setBaudRate(oldRate);
    if (!portCan)
        return true;
    try {
        m_channel.call(requestFor(rate));
    } catch (const Glitch &) {
        // Either the request or the reply was lost. Trying both rates tells which.
        if (answersAt(rate) || answersAt(oldRate))
            return true;
        return callBack(qMax(rate, oldRate));
    }
    return answersAt(rate) || callBack(rate);
}

bool BaudControl::answersAt(int rate)
{
    m_channel.setBaudRate(rate);
    m_channel.drain(baudSettling);
    return findLoader(m_channel);
}

/// A chip whose answers do not get through may still hear us, so it is told blindly to return to the first rate.
bool BaudControl::callBack(int fromRate)
{
    if (!m_channel.link().isSerial() || fromRate == m_startRate)
        return false;
    constexpr int calls = 4;
    m_channel.setBaudRate(fromRate);
    for (int call = 1; call <= calls; ++call) {
        if (call % 2 == 0)
            m_channel.sendLoneDelimiter();
        restoreInPassing();
    }
    return answersAt(m_startRate);
}

void BaudControl::lowerAim()
{
    const auto lower = std::ranges::find_if(rateSteps, [this](int rate) { return rate < m_aim; });
    m_aim = lower == rateSteps.end() ? m_startRate : *lower;
    m_wasLowered = true;
    m_progress.notice(Tr::tr("The connection is unreliable, so it slows down to %1 baud.").arg(m_aim));
}

} // namespace esparted
