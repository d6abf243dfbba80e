#include "device/loader/entry.h"

#include "device/link/reset.h"

namespace esparted {

namespace {

constexpr Millis firstSyncTimeout{100};
constexpr Millis lastSyncTimeout{1600};
constexpr int syncsAfterReset = 5;
// As many as esptool makes.
constexpr int resetTries = 7;

bool handshakePatiently(Channel &channel, bool sendSync, const Progress &progress)
{
    // Bounds the wait too when SYNC is answered and nothing else is.
    const Millis deadline = channel.link().now() + 3 * lastSyncTimeout;
    int tries = 0;
    for (Millis timeout = firstSyncTimeout; timeout <= lastSyncTimeout && channel.link().now() < deadline;
         timeout *= 2) {
        progress.throwIfCancelled();
        if (++tries % 2 == 0)
            channel.sendLoneDelimiter();
        if (tries > 1 && channel.talksToStub())
            channel.interruptStream();
        if (channel.handshake(timeout, sendSync))
            return true;
    }
    return false;
}

/// One call of enterLoader().
class Entry {
public:
    Entry(Channel &channel, ResetBefore before, const Progress &progress)
        : m_channel(channel), m_link(channel.link()), m_before(before), m_progress(progress)
    {
    }

    ResetLines run()
    {
        m_channel.forgetOverheard();
        if (m_link.isSerial() && (m_before == ResetBefore::Default || m_before == ResetBefore::Usb)) {
            // A boot log from before now would pass for the effect of our reset.
            survivesLoss([this] { m_channel.drain(Millis(0)); });
            m_channel.forgetOverheard();
            if (answersAfterResets())
                return m_lines;
        }
        // After resets, this is the chance for a slow link and for someone pressing the buttons.
        const bool sendSync = m_before != ResetBefore::NoneWithoutSync;
        bool answers = false;
        while (!survivesLoss([&] { answers = handshakePatiently(m_channel, sendSync, m_progress); })) {
        }
        if (!answers)
            throw m_channel.overheard().noAnswer(m_link);
        return m_lines;
    }

private:
    /// Returns false if the port vanished, once it is back. A port that does so without end is given up.
    bool survivesLoss(const std::function<void()> &step)
    {
        try {
            step();
            return true;
        } catch (const LinkLost &) {
            if (++m_losses > 2 * resetTries)
                throw;
            awaitReturn(m_link, [this] { m_progress.throwIfCancelled(); });
            return false;
        }
    }

    bool answersAfterResets()
    {
        int tries = 0;
        qsizetype impossibleInARow = 0;
        for (qsizetype turn = 0; tries < resetTries; ++turn) {
            // The port may have come back as another kind of device.
            const QList<ResetMethod> methods = resetMethods(m_link, m_before == ResetBefore::Usb);
            if (impossibleInARow >= methods.size())
                break;
            const ResetMethod method = methods[turn % methods.size()];
            const int bannersBefore = m_channel.overheard().banners();
            if (!resets(method)) {
                ++impossibleInARow;
                continue;
            }
            impossibleInARow = 0;
            ++tries;
            m_lines = ResetLines::Unproven;
            if (!handshakesWithin(syncsAfterReset, firstSyncTimeout))
                continue;
            // By a later try, someone has had the time to press the buttons. A stub would not have outlived a reset.
            if (m_channel.talksToStub() || (tries > 2 && !m_link.usbId().isNative()))
                return true;
            if (m_link.usbId().isNative() || m_channel.overheard().banners() > bannersBefore) {
                m_lines = ResetLines::Working;
                return true;
            }
            if (answersAfterProof(method))
                return true;
        }
        return false;
    }

    /// For a ROM that prints no boot log: if the lines work, it falls silent while EN is held, and then comes back.
    bool answersAfterProof(const ResetMethod &method)
    {
        holdInReset(m_link);
        m_link.sleep(firstSyncTimeout);
        if (handshakesWithin(2, 2 * firstSyncTimeout)) {
            m_link.setRts(false);
            return true;
        }
        if (!resets(method) || !handshakesWithin(syncsAfterReset, firstSyncTimeout))
            return false;
        m_lines = ResetLines::Working;
        return true;
    }

    /// A port that goes down over it shows that the chip was reset.
    bool resets(const ResetMethod &method)
    {
        bool wasPossible = true;
        survivesLoss([&] { wasPossible = resetIntoLoader(m_link, method); });
        return wasPossible;
    }

    bool handshakesWithin(int syncs, Millis timeout)
    {
        bool found = false;
        for (int sync = 0; sync < syncs && !found; ++sync) {
            m_progress.throwIfCancelled();
            survivesLoss([&] { found = m_channel.handshake(timeout); });
        }
        return found;
    }

    Channel &m_channel;
    Link &m_link;
    ResetBefore m_before;
    const Progress &m_progress;
    ResetLines m_lines = ResetLines::None;
    int m_losses = 0;
};

} // namespace

bool findLoader(Channel &channel)
{
    return handshakePatiently(channel, true, Progress());
}

bool regainStep(Channel &channel)
{
    constexpr Millis quietAfterGlitch{50};
    channel.drain(quietAfterGlitch);
    return findLoader(channel);
}

void retrying(Channel &channel, const std::function<void()> &work)
{
    constexpr int mostTries = 8;
    for (int tries = 1;; ++tries) {
        try {
            work();
            return;
        } catch (const Glitch &glitch) {
            channel.note(glitch.cause());
            if (tries == mostTries || !regainStep(channel))
                throw;
        }
    }
}

ResetLines enterLoader(Channel &channel, ResetBefore before, const Progress &progress)
{
    return Entry(channel, before, progress).run();
}

bool leftLoader(Channel &channel)
{
    constexpr Millis bootLogWait{400};
    const Overheard &heard = channel.overheard();
    for (const Millis deadline = channel.link().now() + bootLogWait; channel.link().now() < deadline;) {
        channel.listen(std::max(deadline - channel.link().now(), Millis(1)));
        if (heard.start().contains("FLASH_BOOT"))
            return true;
    }
    if (heard.banners() > 0)
        return false;
    // Only a chip that prints no boot log is asked, so that firmware is spared the bytes.
    return !heard.bootMode().isEmpty() || !channel.handshake(2 * firstSyncTimeout);
}

} // namespace esparted
