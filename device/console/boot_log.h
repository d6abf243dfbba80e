#pragma once

#include "device/console/boot_faults.h"

namespace esparted {

/// Follows a chip's boots through the lines of its ROM, its bootloader and its app.
class BootLog {
public:
    /// How far the latest boot has come, in order.
    enum class Stage {
        Unseen,
        Rom,
        BootloaderEntered, ///< It may be one that logs nothing.
        BootloaderLogging,
        AppLoaded,
        AppTalking,
    };
    struct Boot {
        Stage stage = Stage::Unseen;
        std::optional<qint64> appOffset;
        std::optional<BootFault> fault;
        int invalidHeaders = 0;
        bool isDownloadMode = false;
    };

    void addLine(const QString &line);
    /// Lines may have been missed, a restart among them.
    void addGap();

    const Boot &latest() const { return m_latest; }
    /// The boots before the latest one.
    int restarts() const { return m_restarts; }
    /// Of the latest boot that had one.
    std::optional<BootFault> lastFault() const { return m_latest.fault ? m_latest.fault : m_earlierFault; }
    /// Only an app that runs can put the chip to sleep.
    bool wokeFromSleep() const { return m_wokeFromSleep; }
    /// Whether there is no need to listen any longer.
    bool surelyLoops() const;

private:
    void beginBoot(Stage stage);
    bool isFromApp(const QString &line) const;

    Boot m_latest;
    std::optional<BootFault> m_earlierFault;
    int m_failuresInARow = 0; ///< Just before the latest boot.
    int m_restarts = 0;
    bool m_wokeFromSleep = false;
};

} // namespace esparted
