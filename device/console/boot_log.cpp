#include "device/console/boot_log.h"

#include <QRegularExpression>

namespace esparted {

void BootLog::beginBoot(Stage stage)
{
    // Leaving download mode is how the first boot begins.
    if ((m_latest.stage != Stage::Unseen || m_latest.fault) && !m_latest.isDownloadMode) {
        ++m_restarts;
        m_failuresInARow = m_latest.fault ? m_failuresInARow + 1 : 0;
        m_earlierFault = lastFault();
    }
    m_latest = {stage};
}

void BootLog::addLine(const QString &line)
{
    // A reset cuts into whatever line was being printed.
    static const QRegularExpression reset(R"(rst:0x[0-9a-f]+ \((\w+)\),boot:0x[0-9a-f]+ \((\w+))");
    static const QRegularExpression entry("^entry 0x[0-9a-f]{8}");
    static const QRegularExpression banner(R"(^I \(\d+\) boot: ESP-IDF .*2nd stage bootloader)");
    static const QRegularExpression loaded(
        R"(^I \(\d+\) boot: Loaded app from partition at offset 0x([0-9a-f]{1,8})$)");

    const std::optional<BootFault> fault = bootFaultIn(line);
    if (const auto match = reset.match(line); match.hasMatch()) {
        // The reason tells how the boot before ended.
        if (fault && m_latest.stage != Stage::Unseen && !m_latest.fault)
            m_latest.fault = fault;
        if (match.captured(1).contains("SLEEP") && m_latest.stage >= Stage::BootloaderEntered && !m_latest.fault) {
            m_wokeFromSleep = true;
            return;
        }
        beginBoot(Stage::Rom);
        m_latest.isDownloadMode = match.captured(2).contains("DOWNLOAD");
    } else if (fault) {
        if (!m_latest.fault)
            m_latest.fault = fault;
        m_latest.invalidHeaders += fault->code == "invalid-header";
    } else if (entry.match(line).hasMatch() && m_latest.stage <= Stage::Rom) {
        // The ROM has read the flash after all.
        m_latest = {Stage::BootloaderEntered};
    } else if (banner.match(line).hasMatch() && !m_wokeFromSleep) {
        if (m_latest.stage >= Stage::BootloaderLogging)
            beginBoot(Stage::BootloaderLogging);
        m_latest.stage = Stage::BootloaderLogging;
    } else if (const auto app = loaded.match(line); app.hasMatch()) {
        m_latest.stage = Stage::AppLoaded;
        m_latest.appOffset = app.captured(1).toLongLong(nullptr, 16);
    } else if (isFromApp(line)) {
        m_latest.stage = Stage::AppTalking;
    }
}

bool BootLog::isFromApp(const QString &line) const
{
    static const QRegularExpression appStart(R"(^I \(\d+\) (cpu_start|app_init|heap_init|main_task): )");
    static const QRegularExpression romOrBootloader(
        R"(ets [A-Z][a-z]{2} +\d|ESP-ROM:|^Build:|^[EWIDV] \(\d+\) (boot|esp_image|flash_|qio_mode|secure_boot|efuse))");
    static const QRegularExpression complaint(R"(^[EW] \(\d+\) )");
    static const QRegularExpression word("[[:alpha:]]{3}");
    if (appStart.match(line).hasMatch())
        return true;
    const bool isNoise = line.contains(QChar::ReplacementCharacter) || line.contains("\\x") || !line.contains(word);
    if (isNoise || line.contains(romOrBootloader))
        return false;
    // A bootloader that leaves out its banner still prints warnings, under any tag.
    return m_latest.stage == Stage::AppLoaded ||
           (m_latest.stage == Stage::BootloaderEntered && !line.contains(complaint));
}

void BootLog::addGap()
{
    if (m_latest.fault)
        beginBoot(Stage::Unseen);
    m_latest = {};
}

bool BootLog::surelyLoops() const
{
    // Firmware restarts once or twice for good reasons, such as falling back to the other slot.
    constexpr int tooManyRestarts = 3;
    constexpr int tooManyInvalidHeaders = 20;
    return m_failuresInARow + int(m_latest.fault.has_value()) >= 2 || m_restarts >= tooManyRestarts ||
           m_latest.invalidHeaders >= tooManyInvalidHeaders;
}

} // namespace esparted
