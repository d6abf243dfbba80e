#include "device/loader/session.h"

#include "device/link/reset.h"
#include "device/loader/chip_control.h"
#include "device/loader/spi_flash.h"
#include "device/loader/transfer.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

namespace {

constexpr int triesPerPiece = 8;
constexpr int glitchesBeforeSlowing = 2;

bool isFlashId(quint32 id)
{
    return id != 0 && id != 0xffffff;
}

} // namespace

Session::Session(std::unique_ptr<Link> link, Target target, Progress &progress, StubSource stubs)
    : m_link(std::move(link)), m_target(std::move(target)), m_progress(progress), m_stubs(std::move(stubs)),
      m_channel(*m_link), m_wayBack(m_channel), m_baud(m_channel, m_wayBack, m_target.baud, progress),
      m_wantsStub(m_target.useStub.value_or(m_link->isSerial()))
{
    try {
        establish();
    } catch (const Failure &failure) {
        m_channel.note(failure.cause());
        release();
        throw;
    }
}

Session::~Session()
{
    if (m_isReleased)
        return;
    if (!m_isReady && m_usesStub) {
        release();
        return;
    }
    try {
        if (m_isReady) {
            m_baud.rememberWhatHeld();
            m_baud.restoreInPassing();
        }
    } catch (const Failure &) {
        // The link is gone, and with it the need.
    }
}

bool Session::reachesAbove16M() const
{
    const ChipFacts &facts = *m_identity.facts;
    return m_channel.talksToStub() && (facts.has(ChipFacts::StubReachesAbove16M) ||
                                       (m_stubIsOurs && facts.has(ChipFacts::OurStubReachesAbove16M)));
}

/// Each setback gives up the stub or lowers the baud rate, so the loop ends.
void Session::establish()
{
    std::optional<Setback> setback;
    for (m_isReady = false; !m_isReady;) {
        enter(setback);
        try {
            retrying(m_channel, [this] { identifyChip(); });
            startStub();
            // At the first baud rate, where a failure is not the cable's.
            findFlash();
            m_baud.raise(m_identity, m_lines);
            m_usesStub = m_channel.talksToStub();
            m_isReady = true;
        } catch (const Setback &caught) {
            m_channel.note(caught.cause());
            setback = caught;
        }
    }
}

void Session::enter(const std::optional<Setback> &setback)
{
    m_isInLoader = false;
    m_baud.start();
    try {
        if (!m_wayBack.await(m_progress))
            m_lines = enterLoader(m_channel, m_target.before, m_progress);
    } catch (const Failure &failure) {
        // So it was someone's finger that held BOOT the first time.
        if (!m_channel.overheard().bootMode().isEmpty() && m_channel.overheard().banners() == 0)
            m_baud.rememberFailedReset();
        // What lost the chip says more than the silence since.
        if (setback && failure.kind() == Failure::Io)
            throw Failure(Failure::Io, setback->cause(), setback->remedy());
        throw;
    }
    m_isInLoader = true;
}

void Session::identifyChip()
{
    const Identity found = identify(m_channel);
    if (m_identity.facts && (found.facts != m_identity.facts || found.mac != m_identity.mac)) {
        m_isReleased = true;
        throw Failure(Failure::Io, Tr::tr("A different board is on %1 now.").arg(plainText(m_link->name())));
    }
    m_identity = found;
    m_wayBack.setChip(*found.facts);
    if (found.mac == emulatorMac && found.facts->is("esp32c3"))
        m_channel.keepRomRequestsWithinFifo();
    if (!found.security.secureDownload && !m_channel.talksToStub()) {
        quietWatchdogs(m_channel, *found.facts);
        powerFlash(m_channel, found);
    }
}

void Session::startStub()
{
    if (!m_wantsStub || m_channel.talksToStub())
        return;
    const QString name = stubNameFor(m_identity);
    const std::optional<Stub> stub = name.isEmpty() ? std::nullopt : m_stubs(name);
    bool answers = true;
    m_channel.forgetOverheard();
    // A stub that has restarted the chip would do so again.
    for (int tries = 0; stub && answers && tries < glitchesBeforeSlowing && !m_channel.overheard().hasBootLog();
         ++tries) {
        answers = launchStub(*stub);
        m_stubIsOurs = answers && m_channel.talksToStub();
        if (m_stubIsOurs)
            return;
    }
    if (stub || m_target.useStub.has_value())
        m_progress.notice(Tr::tr("The flasher stub cannot be used, so the slower ROM loader does the work."));
    m_wantsStub = false;
    if (!answers || m_channel.overheard().hasBootLog())
        throw Setback(Tr::tr("The flasher stub did not start, and the chip no longer answers."),
                      Tr::tr("Restart the chip in download mode, and connect without the stub."));
}

/// Returns whether the chip answers afterwards, from the stub or from its ROM.
bool Session::launchStub(const Stub &stub)
{
    try {
        uploadStub(m_channel, stub);
        // Until it has shown that it sees the flash.
        m_wayBack.schedule();
        runStub(m_channel, stub);
    } catch (const Glitch &) {
        // It may be running all the same: a ROM can jump to it before its own reply is out.
    }
    return findLoader(m_channel);
}

void Session::findFlash()
{
    const bool wasStub = m_channel.talksToStub();
    try {
        if (prepareFlash()) {
            if (wasStub && !m_channel.talksToStub())
                doWithoutBlindStub();
            return;
        }
    } catch (const Glitch &) {
        // A stub that cannot see the flash may also hang on it.
        if (!wasStub || m_usesStub)
            throw;
    }
    if (wasStub)
        giveUpBlindStub();
    throw Failure(Failure::Io, Tr::tr("The chip answers, but its flash does not."),
                  Tr::tr("Check the board's power, and disconnect anything on the flash or strapping pins."));
}

/// Returns whether the loader sees a flash.
bool Session::prepareFlash()
{
    QList<quint32> savedRegisters;
    bool seesFlash = true;
    retrying(m_channel, [&] {
        // A stub that only lost a request gets its time anew. One that hangs cannot ask for that.
        if (m_wayBack.isScheduled() && m_channel.talksToStub())
            m_wayBack.schedule();
        attachFlash(m_channel, m_identity);
        if (m_identity.security.secureDownload) {
            // The size cannot be asked for. This is as far as a ROM reaches.
            m_flashSize = 16 * MB;
        } else {
            const quint32 id = probeFlash(m_channel, *m_identity.facts, savedRegisters);
            seesFlash = isFlashId(id);
            if (!seesFlash)
                return;
            if (m_flashId == 0)
                learnFlashSize(id);
            else if (id != m_flashId)
                throw Glitch::garbled();
        }
        m_channel.call(flashSizeRequest(m_flashSize));
        seesFlash = !m_channel.talksToStub() || stubReadsFlash(m_channel);
        if (seesFlash)
            m_wayBack.cancel();
    });
    return seesFlash;
}

void Session::doWithoutBlindStub()
{
    m_wantsStub = false;
    m_progress.notice(Tr::tr("The flasher stub cannot see the flash, so the slower ROM loader is tried."));
}

void Session::giveUpBlindStub()
{
    const Setback setback(Tr::tr("The flasher stub cannot see the flash."),
                          Tr::tr("Restart the chip in download mode, and connect without the stub."));
    // The reset has not worked.
    if (std::exchange(m_stubWasBlind, true))
        throw Failure(Failure::Io, setback.cause(), setback.remedy());
    doWithoutBlindStub();
    if (m_wayBack.isPossible() && regainStep(m_channel))
        retrying(m_channel, [this] { m_wayBack.scheduleAtOnce(); });
    throw Setback(setback);
}

void Session::learnFlashSize(quint32 id)
{
    m_flashId = id;
    m_flashSize = flashSizeOf(id);
    if (m_flashSize == 0) {
        m_flashSize = 4 * MB;
        m_progress.notice(Tr::tr("The flash id %1 does not tell its size, so 4 MB is assumed.").arg(hexText(id)));
    }
}

void Session::recover(bool slowDown)
{
    m_channel.stopAcknowledgingEarly();
    bool answers = regainStep(m_channel);
    if (slowDown || !answers)
        answers = m_baud.stepDown(answers);
    if (answers && m_channel.talksToStub() == m_usesStub) {
        // A ROM may have restarted meanwhile, or been left with the size of a piece. A stub that answers has not.
        if (m_usesStub)
            retrying(m_channel, [this] { m_channel.call(flashSizeRequest(m_flashSize)); });
        else
            findFlash();
        m_isReady = true;
    } else if (answers || m_lines != ResetLines::None) {
        establish();
    } else {
        m_isInLoader = false;
        throw Glitch::silence();
    }
}

void Session::run(const std::function<void(Channel &)> &work)
{
    if (m_isReleased)
        throw LinkLost(m_link->name());
    for (int glitches = 0;; ++glitches) {
        m_progress.throwIfCancelled();
        if (!m_isReady)
            recover(glitches > 0 && glitches % glitchesBeforeSlowing == 0);
        try {
            m_isReady = false;
            work(m_channel);
            m_isReady = true;
            return;
        } catch (const Glitch &glitch) {
            m_channel.note(glitch.cause());
            if (glitches + 1 == triesPerPiece)
                throw;
        }
    }
}

bool Session::release()
{
    if (std::exchange(m_isReleased, true))
        return false;
    const bool hasFailed = !m_isReady;
    if (!hasFailed)
        m_baud.rememberWhatHeld();
    try {
        // A chip that was never found is left alone.
        if (!m_isInLoader && m_identity.facts == nullptr)
            return false;
        const bool answers = m_baud.restore(m_isReady || (m_isInLoader && regainStep(m_channel)));
        m_channel.forgetOverheard();
        // After an error the stub is not kept even on request.
        const bool mustLeaveStub = hasFailed && m_channel.talksToStub();
        if (m_target.after == ResetAfter::Hard || m_target.after == ResetAfter::Watchdog) {
            const bool hasRestarted = restart(answers, mustLeaveStub);
            if (hasRestarted || !mustLeaveStub)
                return hasRestarted;
        } else if ((m_target.after == ResetAfter::None || hasFailed) && m_channel.talksToStub() &&
                   m_lines != ResetLines::None) {
            // The stub has no way back to the ROM but a reset.
            enterLoader(m_channel, m_target.before, Progress());
        }
        if (mustLeaveStub && answers)
            leaveStubWithoutLines();
    } catch (const Failure &) {
        // What was written stays written. That the firmware did not restart is all there is to report.
    }
    m_channel.forgetOverheard();
    return false;
}

void Session::leaveStubWithoutLines()
{
    if (!findLoader(m_channel) || !m_channel.talksToStub())
        return;
    retrying(m_channel, [this] { m_wayBack.scheduleAtOnce(); });
    if (!m_wayBack.await(Progress()))
        m_progress.notice(
            Tr::tr("The chip is still in the flasher stub, since no reset reached it. Reset it by hand."));
}

bool Session::restart(bool answers, bool mustLeaveStub)
{
    const ChipFacts *facts = m_identity.facts;
    bool byWatchdog = false;
    if (answers && facts != nullptr && !m_identity.security.secureDownload) {
        retrying(m_channel, [&] { byWatchdog = prepareRestart(m_channel, *facts); });
        const bool isTrapped = mustLeaveStub && m_lines != ResetLines::Working;
        byWatchdog |= (m_target.after == ResetAfter::Watchdog || isTrapped) && facts->has(ChipFacts::WatchdogRestarts);
    }
    try {
        if (byWatchdog)
            retrying(m_channel, [&] { restartByWatchdog(m_channel, *facts); });
        m_channel.forgetOverheard();
        if (!byWatchdog && !resetIntoFirmware(*m_link))
            return false;
        const bool hasLeft = leftLoader(m_channel);
        // The loader's replies are no boot log.
        if (!hasLeft && !m_channel.overheard().hasBootLog())
            m_channel.forgetOverheard();
        return hasLeft;
    } catch (const LinkLost &) {
        // The chip's own USB port goes down with it.
        return m_link->usbId().isNative();
    }
}

} // namespace esparted
