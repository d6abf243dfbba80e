#pragma once

#include "device/flash/flash.h"

#include <QHash>

#include <optional>

namespace esparted::test {

/// The registers of a simulated chip. Its addresses are written down apart from the product's table on purpose,
/// so that a slip in either shows.
class SimRegisters {
public:
    SimRegisters(const Chip &chip, qint64 flashSize);

    quint32 read(quint32 address) const { return m_words.value(address); }
    void write(quint32 address, quint32 value);
    /// Clears what does not outlast a reset.
    void reset();
    quint32 chipId() const;
    bool startsFlashCommand(quint32 address) const;
    /// If the ESP32's timer watchdog has been unlocked and told to reset the chip, how long it takes.
    std::optional<std::chrono::milliseconds> timerWatchdog() const;

    void setMac(const QString &mac);
    void setRevision(int major, int minor);
    void setSecurity(const SecurityState &security);

    quint32 jedecId;
    /// An XMC flash chip that gives no id until it has been woken.
    bool flashIsAsleep = false;
    bool flashIsDetached = false;
    /// Set once the watchdog has been unlocked and told to reset the chip.
    bool watchdogFired = false;
    bool timerWasFed = false;
    /// Whether both watchdogs have been unlocked and silenced.
    bool watchdogsAreQuiet() const { return m_watchdogStopped && m_superWatchdogFed; }

    struct Family;

private:
    void setBits(quint32 address, int shift, int width, quint32 value);
    void runSpiCommand();

    const Family *m_family;
    QHash<quint32, quint32> m_words;
    bool m_watchdogStopped = false;
    bool m_superWatchdogFed = false;
};

} // namespace esparted::test
