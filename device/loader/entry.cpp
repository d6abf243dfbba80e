#include "device/loader/entry.h"

#include "device/link/reset.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

namespace {

constexpr Millis firstSyncTimeout{100};
constexpr Millis lastSyncTimeout{1600};
constexpr int syncsAfterReset = 5;

QString bootButtonAdvice()
{
    return Tr::tr("Hold the board's BOOT button, press and release RESET (EN), and try again.");
}

Failure noAnswer(const Channel &channel)
{
    const QString port = plainText(channel.link().name());
    const QByteArray heard = channel.heard();
    if (heard.contains(loaderBanner))
        return {Failure::Io, Tr::tr("The chip on %1 is in download mode, but gives no answer.").arg(port),
                Tr::tr("Check the wire to the chip's RX pin, and that nothing else drives it.")};
    if (heard.contains("boot:0x"))
        return {Failure::Io,
                Tr::tr("The chip on %1 starts its firmware instead of download mode, and gives no answer.").arg(port),
                bootButtonAdvice()};
    return {Failure::Io, Tr::tr("There is no answer from a chip on %1.").arg(port),
            channel.link().isSerial() ? bootButtonAdvice()
                                      : Tr::tr("A socket cannot reset the chip, so start it in download mode first.")};
}

bool answersAfterReset(Channel &channel, const Progress &progress)
{
    for (int sync = 0; sync < syncsAfterReset; ++sync) {
        progress.throwIfCancelled();
        try {
            if (channel.handshake(firstSyncTimeout))
                return true;
        } catch (const LinkLost &) {
            awaitReturn(channel.link());
        }
    }
    return false;
}

bool handshakePatiently(Channel &channel, bool sendSync, const Progress &progress)
{
    // Bounds the wait too when SYNC is answered and nothing else is.
    const Millis deadline = channel.link().now() + 3 * lastSyncTimeout;
    for (Millis timeout = firstSyncTimeout; timeout <= lastSyncTimeout && channel.link().now() < deadline;
         timeout *= 2) {
        progress.throwIfCancelled();
        if (channel.handshake(timeout, sendSync))
            return true;
    }
    return false;
}

} // namespace

bool findLoader(Channel &channel, bool sendSync)
{
    return handshakePatiently(channel, sendSync, Progress());
}

bool enterLoader(Channel &channel, ResetBefore before, const Progress &progress)
{
    bool wasReset = false;
    if (before == ResetBefore::Default || before == ResetBefore::Usb) {
        for (const ResetMethod &method : resetMethods(channel.link(), before == ResetBefore::Usb)) {
            if (!resetIntoLoader(channel.link(), method))
                continue;
            wasReset = true;
            if (answersAfterReset(channel, progress))
                return true;
        }
    }
    // After resets, this is the chance for a slow link and for someone pressing the buttons.
    if (!handshakePatiently(channel, before != ResetBefore::NoneWithoutSync, progress))
        throw noAnswer(channel);
    return wasReset;
}

bool leftLoader(Channel &channel)
{
    constexpr Millis bootLogWait{400};
    Link &link = channel.link();
    QByteArray log;
    for (const Millis deadline = link.now() + bootLogWait; link.now() < deadline;) {
        log += link.receive(std::max(deadline - link.now(), Millis(1)));
        if (log.contains("FLASH_BOOT"))
            return true;
    }
    if (log.contains(loaderBanner))
        return false;
    // Only a chip that prints no boot log is asked, so that firmware is spared the bytes.
    return log.contains("boot:0x") || !channel.handshake(2 * firstSyncTimeout);
}

} // namespace esparted
