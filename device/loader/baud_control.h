#pragma once

#include "device/loader/entry.h"
#include "device/loader/identity.h"
#include "device/loader/return_to_rom.h"

namespace esparted {

/// Keeps both ends of a channel at the fastest baud rate that holds.
class BaudControl {
public:
    /// Without a `chosen` rate, the chip is only sent to a rate that it can be fetched back from.
    BaudControl(Channel &channel, ReturnToRom &wayBack, std::optional<int> chosen, const Progress &progress);

    /// Sets our end to the rate of a chip that has just been reset, or throws Failure::Invalid.
    void start();
    /// Throws Setback, having lowered the aim, if the chip was lost over it.
    void raise(const Identity &identity, ResetLines lines);
    bool isRaised() const { return m_channel.baudRate() > m_startRate; }

    // These take whether the chip answers, and return whether it does afterwards.
    bool stepDown(bool answers);
    /// Back to the first rate, where the next connection will look for the chip.
    bool restore(bool answers);
    /// The same without waiting for an answer.
    void restoreInPassing();

    /// Call it when work has succeeded. If that took a lower rate, the next connection begins there.
    void rememberWhatHeld() const { rememberIfLowered(m_aim); }
    /// Call it when a reset has not led to the loader. If a rate had failed, the next connection risks none.
    void rememberFailedReset() const { rememberIfLowered(m_startRate); }

private:
    int firstAim(ResetLines lines) const;
    Request requestFor(int rate) const;
    bool survivesChange(int rate);
    bool change(int rate);
    bool answersAt(int rate);
    bool callBack(int fromRate);
    void lowerAim();
    void rememberIfLowered(int rate) const;

    Channel &m_channel;
    ReturnToRom &m_wayBack;
    std::optional<int> m_chosen;
    const Progress &m_progress;
    int m_startRate;
    int m_aim = 0; ///< Zero until the first raise().
    double m_romRateFactor = 1;
    bool m_wasLowered = false;
};

} // namespace esparted
