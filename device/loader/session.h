#pragma once

#include "device/flash/progress.h"
#include "device/flash/target.h"
#include "device/loader/stub.h"

namespace esparted {

/// A connection to a chip's loader that is kept usable: through glitches, by retrying, slowing down and resetting.
class Session {
public:
    /// Connects, or throws Failure.
    Session(std::unique_ptr<Link> link, Target target, Progress &progress, StubSource stubs);
    ~Session();

    const Identity &identity() const { return m_identity; }
    const Channel &channel() const { return m_channel; }
    qint64 flashSize() const { return m_flashSize; }

    /// Runs `work`, and after a Glitch gets back in step and runs it again, a bounded number of times.
    void run(const std::function<void(Channel &)> &work);

    /// Returns whether the firmware was restarted. Nothing can be run afterwards.
    bool release();

private:
    /// The fastest that all common USB bridges hold.
    static constexpr int usualBaudRate = 460800;
    static constexpr Millis baudSettling{50};

    void establish();
    void identifyChip();
    bool startStub();
    void prepareFlash();
    void learnFlashSize(quint32 id);
    void recover(bool slowDown);
    void retry(const std::function<void()> &work);
    bool regainStep();
    bool restart(bool answers);

    // In session_baud.cpp.
    bool raiseBaudRate();
    Request baudRateRequest(int rate) const;
    bool changeBaudRate(int rate);
    void lowerBaudLimit();

    std::unique_ptr<Link> m_link;
    Target m_target;
    Progress &m_progress;
    StubSource m_stubs;
    Channel m_channel;
    Identity m_identity;
    quint32 m_flashId = 0;
    qint64 m_flashSize = 0;
    int m_startBaudRate;
    int m_baudLimit;
    double m_romRateFactor = 1;
    bool m_wantsStub;
    bool m_canReset = false;
    bool m_isReady = false; ///< In step, with the flash prepared.
    bool m_usesStub = false;
    bool m_isReleased = false;
};

} // namespace esparted
