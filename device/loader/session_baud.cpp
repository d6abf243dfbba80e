#include "device/loader/chip_control.h"
#include "device/loader/entry.h"
#include "device/loader/session.h"
#include "model/support/bytes.h"
#include "model/support/tr.h"

namespace esparted {

namespace {
constexpr Millis baudChangeTimeout{500};
} // namespace

/// Returns false if the chip was lost over it, and has to be reset.
bool Session::raiseBaudRate()
{
    // In secure download mode the crystal cannot be measured.
    if (m_link->usbId().isNative() || m_identity.security.secureDownload)
        return true;
    if (m_baudLimit > m_startBaudRate && !m_channel.talksToStub())
        retry([this] { m_romRateFactor = romRateFactor(m_channel, *m_identity.facts); });
    while (m_baudLimit > m_channel.baudRate()) {
        const bool answers = changeBaudRate(m_baudLimit);
        if (answers && m_channel.baudRate() == m_baudLimit)
            break;
        if (!answers && !m_canReset)
            throw Failure(Failure::Io, Tr::tr("The chip no longer answers at %1 baud.").arg(m_baudLimit),
                          Tr::tr("Restart the chip in download mode, and connect at a lower baud rate."));
        lowerBaudLimit();
        if (!answers)
            return false;
    }
    return true;
}

Request Session::baudRateRequest(int rate) const
{
    const QByteArray rates = m_channel.talksToStub() ? packU32({quint32(rate), quint32(m_channel.baudRate())})
                                                     : packU32({quint32(qRound64(rate * m_romRateFactor)), 0});
    return {Opcode::ChangeBaudRate, rates, baudChangeTimeout};
}

/// Returns whether the chip answers afterwards, at the new rate or the old.
bool Session::changeBaudRate(int rate)
{
    const int oldRate = m_channel.baudRate();
    // The chip must not be sent to a rate that the port cannot follow it to.
    const bool portCan = m_channel.setBaudRate(rate);
    m_channel.setBaudRate(oldRate);
    if (!portCan)
        return true;
    try {
        m_channel.call(baudRateRequest(rate));
    } catch (const Glitch &) {
        // Either the request or the reply was lost. Trying both rates tells which.
    }
    for (const int candidate : {rate, oldRate}) {
        m_channel.setBaudRate(candidate);
        m_channel.drain(baudSettling);
        if (findLoader(m_channel))
            return true;
    }
    return false;
}

void Session::lowerBaudLimit()
{
    m_baudLimit = m_baudLimit > usualBaudRate ? usualBaudRate : m_baudLimit / 2;
    if (m_baudLimit < 2 * romBaudRate)
        m_baudLimit = m_startBaudRate;
    m_progress.notice(Tr::tr("The connection is unreliable, so it slows down to %1 baud.").arg(m_baudLimit));
}

} // namespace esparted
