#include "device/console/boot_check.h"

#include "device/console/boot_log.h"
#include "device/console/monitor.h"
#include "model/support/tr.h"

namespace esparted {

namespace {

using std::chrono::seconds;

/// Longer than the 9 s after which ESP-IDF's watchdog restarts a boot that hangs, which it may after the app's first
/// lines.
constexpr seconds patiencePerBoot{10};
constexpr seconds longestBootCheck{30};
constexpr Millis bootPoll{50};
constexpr qsizetype bootLinesKept = 500;

QString whyUnknown(const BootLog &log, bool heardAnything)
{
    if (log.latest().isDownloadMode)
        return Tr::tr("The chip came back in download mode. Release BOOT, and reset it.");
    if (log.latest().stage == BootLog::Stage::AppTalking)
        return Tr::tr("The app began to run, but was not watched for long enough.");
    if (log.latest().stage == BootLog::Stage::AppLoaded)
        return Tr::tr("The bootloader loaded the app, which then printed nothing readable.");
    if (log.latest().stage != BootLog::Stage::Unseen)
        return Tr::tr("The chip began to boot, but no app was heard.");
    return heardAnything ? Tr::tr("The board printed something, but no boot log.")
                         : Tr::tr("The board printed nothing.");
}

BootReport verdictOn(const BootLog &log, bool hasRunLongEnough, bool wasCancelled, const QString &text)
{
    BootReport report{.appOffset = log.latest().appOffset, .log = text};
    const std::optional<BootFault> fault = log.lastFault();
    if (log.wokeFromSleep()) {
        report.result = BootReport::Started;
        report.explanation = Tr::tr("The app ran, and put the chip into deep sleep.");
    } else if (log.surelyLoops() || (log.latest().fault && !wasCancelled)) {
        report.result = BootReport::Loops;
        report.cause = fault ? fault->code : "restarts";
        report.explanation =
            fault ? fault->explanation : Tr::tr("The chip restarts again and again, and does not say why.");
    } else if (hasRunLongEnough) {
        report.result = BootReport::Started;
        report.explanation = Tr::tr("It was watched for %1 seconds.").arg(patiencePerBoot.count());
        if (log.restarts() > 0)
            report.explanation = sentences(report.explanation, Tr::tr("Before that, the chip restarted by itself."));
    } else {
        report.explanation = whyUnknown(log, !text.isEmpty());
    }
    return report;
}

} // namespace

BootReport checkBoot(Link &link, const QByteArray &heard, const Progress &progress)
{
    Monitor monitor(link, romBaudRate, bootLinesKept);
    BootLog log;
    const Millis start = link.now();
    Millis bootStart = start;
    std::optional<Millis> talkingSince;
    Monitor::Update update = monitor.take(heard);
    for (;; update = monitor.poll(bootPoll)) {
        const int restartsBefore = log.restarts();
        const bool wasUnseen = log.latest().stage == BootLog::Stage::Unseen;
        for (const QString &line : std::as_const(update.completedLines))
            log.addLine(line);
        if (update.event == Monitor::Update::PortLost)
            log.addGap();

        const Millis now = link.now();
        const bool isNewBoot =
            log.restarts() > restartsBefore || (wasUnseen && log.latest().stage != BootLog::Stage::Unseen);
        if (isNewBoot)
            bootStart = now;
        if (log.latest().stage != BootLog::Stage::AppTalking || log.latest().fault)
            talkingSince.reset();
        else if (isNewBoot || !talkingSince)
            talkingSince = now;

        const bool hasRunLongEnough = talkingSince && now - *talkingSince >= patiencePerBoot;
        const bool isOutOfTime =
            (!talkingSince && now - bootStart >= patiencePerBoot) || now - start >= longestBootCheck;
        const bool wasCancelled = progress.isCancelled();
        if (hasRunLongEnough || isOutOfTime || wasCancelled || log.surelyLoops() || log.wokeFromSleep())
            return verdictOn(log, hasRunLongEnough, wasCancelled, monitor.history().text());
    }
}

} // namespace esparted
