#pragma once

#include "device/loader/baud_control.h"
#include "device/loader/stub.h"

namespace esparted {

/// A connection to a chip's loader that is kept usable: through glitches, by retrying, slowing down and resetting.
class Session {
public:
    /// Connects, or releases the chip and throws Failure.
    Session(std::unique_ptr<Link> link, Target target, Progress &progress, StubSource stubs);
    ~Session();
    Q_DISABLE_COPY_MOVE(Session)

    const Identity &identity() const { return m_identity; }
    const Channel &channel() const { return m_channel; }
    qint64 flashSize() const { return m_flashSize; }
    bool reachesAbove16M() const;

    /// Runs `work`, and after a Glitch gets back in step and runs it again, a bounded number of times.
    void run(const std::function<void(Channel &)> &work);

    /// Returns whether the firmware was restarted. Nothing can be run afterwards.
    bool release();
    /// What the chip has sent since release() restarted it.
    QByteArray bootLog() const { return m_channel.overheard().start(); }

private:
    void establish();
    void enter(const std::optional<Setback> &setback);
    void identifyChip();
    void startStub();
    bool launchStub(const Stub &stub);
    void findFlash();
    bool prepareFlash();
    void learnFlashSize(quint32 id);
    void doWithoutBlindStub();
    [[noreturn]] void giveUpBlindStub();
    void recover(bool slowDown);
    bool restart(bool answers, bool mustLeaveStub);
    void leaveStubWithoutLines();

    std::unique_ptr<Link> m_link;
    Target m_target;
    Progress &m_progress;
    StubSource m_stubs;
    Channel m_channel;
    ReturnToRom m_wayBack;
    BaudControl m_baud;
    Identity m_identity;
    quint32 m_flashId = 0;
    qint64 m_flashSize = 0;
    ResetLines m_lines = ResetLines::None;
    bool m_wantsStub;
    bool m_usesStub = false;
    bool m_stubIsOurs = false;
    bool m_stubWasBlind = false; ///< It could not see the flash.
    bool m_isInLoader = false;   ///< So there is something to release.
    bool m_isReady = false;      ///< In step, with the flash prepared.
    bool m_isReleased = false;
};

} // namespace esparted
