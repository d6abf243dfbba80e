#include "device/loader/session.h"

#include "device/link/reset.h"
#include "device/loader/chip_control.h"
#include "device/loader/entry.h"
#include "device/loader/spi_flash.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

namespace {

constexpr int triesPerPiece = 8;
constexpr int glitchesBeforeSlowing = 2;
constexpr Millis quietAfterGlitch{50};

} // namespace

Session::Session(std::unique_ptr<Link> link, Target target, Progress &progress, StubSource stubs)
    : m_link(std::move(link)), m_target(std::move(target)), m_progress(progress), m_stubs(std::move(stubs)),
      m_channel(*m_link), m_startBaudRate(qMin(romBaudRate, m_target.baud.value_or(romBaudRate))),
      m_baudLimit(m_target.baud.value_or(m_link->isSerial() ? usualBaudRate : romBaudRate)),
      m_wantsStub(m_target.useStub.value_or(m_link->isSerial()))
{
    establish();
}

Session::~Session()
{
    try {
        if (!m_isReleased && m_isReady && m_channel.baudRate() != m_startBaudRate) {
            // So that the next connection finds the loader even without a reset. Nothing is awaited but the wire.
            m_channel.sendPacket(encodeRequest(baudRateRequest(m_startBaudRate)));
            m_channel.drain(baudSettling);
        }
    } catch (const Failure &) {
        // The link is gone, and with it the need.
    }
}

/// Each time round gives up the stub or lowers the baud limit, so the loop ends.
void Session::establish()
{
    do {
        if (m_startBaudRate <= 0 || !m_channel.setBaudRate(m_startBaudRate))
            throw Failure(Failure::Invalid,
                          Tr::tr("%1 cannot run at %2 baud.").arg(plainText(m_link->name())).arg(m_startBaudRate));
        m_canReset = enterLoader(m_channel, m_target.before, m_progress);
        retry([this] { identifyChip(); });
    } while (!startStub() || !raiseBaudRate());
    prepareFlash();
    m_usesStub = m_channel.talksToStub();
    m_isReady = true;
}

void Session::identifyChip()
{
    const Identity found = identify(m_channel);
    if (m_identity.facts && (found.facts != m_identity.facts || found.mac != m_identity.mac)) {
        m_isReleased = true;
        throw Failure(Failure::Io, Tr::tr("A different board is on %1 now.").arg(plainText(m_link->name())));
    }
    m_identity = found;
    if (!found.security.secureDownload && !m_channel.talksToStub()) {
        quietWatchdogs(m_channel, *found.facts);
        powerFlash(m_channel, found);
    }
}

/// Returns false if the chip was lost over it, and has to be reset.
bool Session::startStub()
{
    if (!m_wantsStub || m_channel.talksToStub())
        return true;
    const QString name = stubNameFor(m_identity);
    const std::optional<Stub> stub = name.isEmpty() ? std::nullopt : m_stubs(name);
    bool answers = true;
    for (int tries = 0; stub && answers && tries < glitchesBeforeSlowing; ++tries) {
        try {
            launchStub(m_channel, *stub);
        } catch (const Glitch &) {
            // It may be running all the same: a ROM can jump to it before its own reply is out.
        }
        answers = findLoader(m_channel);
        if (answers && m_channel.talksToStub())
            return true;
    }
    if (!answers && !m_canReset)
        throw Failure(Failure::Io, Tr::tr("The flasher stub did not start, and the chip no longer answers."),
                      Tr::tr("Restart the chip in download mode, and connect without the stub."));
    if (stub || m_target.useStub.has_value())
        m_progress.notice(Tr::tr("The flasher stub cannot be used, so the slower ROM loader does the work."));
    m_wantsStub = false;
    return answers;
}

void Session::prepareFlash()
{
    QList<quint32> savedRegisters;
    retry([&] {
        attachFlash(m_channel, m_identity);
        if (m_identity.security.secureDownload) {
            // The size cannot be asked for. This is as far as a ROM reaches.
            m_flashSize = 16 * MB;
        } else {
            const quint32 id = probeFlash(m_channel, *m_identity.facts, savedRegisters);
            if (m_flashId == 0)
                learnFlashSize(id);
            else if (id != m_flashId)
                throw Glitch::garbled();
        }
        m_channel.call(flashSizeRequest(m_flashSize));
    });
}

void Session::learnFlashSize(quint32 id)
{
    if (id == 0 || id == 0xffffff)
        throw Failure(Failure::Io, Tr::tr("The chip answers, but its flash does not."),
                      Tr::tr("Check the board's power, and disconnect anything on the flash or strapping pins."));
    m_flashId = id;
    m_flashSize = flashSizeOf(id);
    if (m_flashSize == 0) {
        m_flashSize = 4 * MB;
        m_progress.notice(Tr::tr("The flash id %1 does not tell its size, so 4 MB is assumed.").arg(hexText(id)));
    }
}

bool Session::regainStep()
{
    m_channel.drain(quietAfterGlitch);
    return findLoader(m_channel);
}

/// For the steps of connecting, where there is nothing yet to fall back on.
void Session::retry(const std::function<void()> &work)
{
    for (int tries = 1;; ++tries) {
        try {
            work();
            return;
        } catch (const Glitch &) {
            if (tries == triesPerPiece || !regainStep())
                throw;
            if (tries >= glitchesBeforeSlowing)
                m_channel.stopSendingAhead();
        }
    }
}

void Session::recover(bool slowDown)
{
    bool answers = regainStep();
    if ((slowDown || (!answers && m_canReset)) && m_link->isSerial() && m_channel.baudRate() > m_startBaudRate) {
        lowerBaudLimit();
        answers = answers && changeBaudRate(m_baudLimit);
    }
    if (slowDown)
        m_channel.stopSendingAhead();
    if (answers && m_channel.talksToStub() == m_usesStub) {
        // A ROM may have restarted meanwhile, or been left with the size of a piece. A stub that answers has not.
        if (m_usesStub)
            retry([this] { m_channel.call(flashSizeRequest(m_flashSize)); });
        else
            prepareFlash();
        m_isReady = true;
    } else if (answers || m_canReset) {
        establish();
    } else {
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
        } catch (const Glitch &) {
            if (glitches + 1 == triesPerPiece)
                throw;
        }
    }
}

bool Session::release()
{
    if (std::exchange(m_isReleased, true))
        return false;
    try {
        bool answers = m_isReady || regainStep();
        if (answers && m_channel.baudRate() != m_startBaudRate)
            answers = changeBaudRate(m_startBaudRate);
        m_channel.setBaudRate(m_startBaudRate);
        if (m_target.after == ResetAfter::Hard || m_target.after == ResetAfter::Watchdog)
            return restart(answers);
        // The stub has no way back to the ROM but a reset.
        if (m_target.after == ResetAfter::None && m_usesStub && m_canReset)
            enterLoader(m_channel, m_target.before, Progress());
    } catch (const Failure &) {
        // What was written stays written. That the firmware did not restart is all there is to report.
    }
    return false;
}

bool Session::restart(bool answers)
{
    const ChipFacts &facts = *m_identity.facts;
    bool byWatchdog = false;
    if (answers && !m_identity.security.secureDownload) {
        retry([&] { byWatchdog = prepareRestart(m_channel, facts); });
        byWatchdog |= m_target.after == ResetAfter::Watchdog && facts.has(ChipFacts::WatchdogRestarts);
    }
    try {
        if (byWatchdog)
            retry([&] { restartByWatchdog(m_channel, facts); });
        else if (!resetIntoFirmware(*m_link))
            return false;
        return leftLoader(m_channel);
    } catch (const LinkLost &) {
        // The chip's own USB port goes down with it.
        return m_link->usbId().isNative();
    }
}

} // namespace esparted
