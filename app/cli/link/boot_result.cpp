#include "app/cli/link/boot_result.h"

#include "app/cli/frame/interrupt.h"
#include "device/console/boot_verdict.h"
#include "model/support/tr.h"

namespace esparted::cli {
namespace {

BootReport listenToBoot(Board &board, const Console &console, bool wasRestarted)
{
    Link *link = board.flash().link();
    if (link == nullptr)
        return {.explanation = Tr::tr("A flash image does not boot.")};
    console.status(wasRestarted ? Tr::tr("The board has been restarted. Listening to it.")
                                : Tr::tr("The board has not been restarted. Reset it now. Listening to it."));
    const Interruptible byKeyboard(board.progress());
    return checkBoot(*link, board.flash().bootLog(), board.progress());
}

} // namespace

Option checkBootOption()
{
    return {"check-boot", Tr::tr("Listen after the restart, and fail if the firmware does not come up.")};
}

ExitStatus finishWithBootCheck(Board &board, Console &console, QJsonObject result, QStringList lines)
{
    const BootReport report = listenToBoot(board, console, result["restarted"].toBool());
    const std::optional<QString> app = startedSlot(report, board.info());
    const QStringList resultNames{"started", "loops", "unknown"};
    result["boot"] = QJsonObject{{"result", resultNames[report.result]},
                                 {"partition", app ? QJsonValue(*app) : QJsonValue()},
                                 {"cause", report.cause.isEmpty() ? QJsonValue() : QJsonValue(report.cause)},
                                 {"message", report.explanation},
                                 {"log", report.log}};
    if (report.result == BootReport::Loops) {
        constexpr qsizetype linesShown = 15;
        const QStringList log = console.wantsJson() ? QStringList() : report.log.trimmed().split('\n');
        for (const QString &line : log.last(qMin(linesShown, log.size())))
            console.status("| " + line);
        // Where nothing was written, 'undo' would take back an earlier change.
        const QString remedy =
            result["written"].toBool()
                ? Tr::tr("The change was written. 'undo' takes it back, unless it was made without a backup.")
                : Tr::tr("This command changed nothing. 'undo' takes back the last change that did.");
        return console.fail(IoFailure, {bootVerdict(report, board.info()), remedy}, result, lines);
    }
    lines << bootVerdict(report, board.info());
    return console.succeed(result, lines);
}

} // namespace esparted::cli
