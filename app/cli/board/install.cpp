#include "app/cli/board/board_commands.h"
#include "app/cli/board/changing.h"
#include "app/cli/board/target_options.h"
#include "device/journal/apply.h"
#include "device/plan/install/build_choice.h"
#include "model/firmware/firmware.h"
#include "model/support/tr.h"

namespace esparted::cli {
namespace {

QMap<QString, DataChoice> dataChoicesFrom(const Arguments &arguments)
{
    static const QStringList names{"keep", "replace", "merge"};
    QMap<QString, DataChoice> choices;
    for (const QString &word : arguments.values("data")) {
        const qsizetype choice = names.indexOf(word.section('=', -1));
        if (choice < 0 || word.lastIndexOf('=') < 1)
            throw Failure(Failure::Invalid,
                          Tr::tr("--data takes NAME=keep, NAME=replace or NAME=merge, not '%1'.").arg(plainText(word)));
        choices.insert(word.section('=', 0, -2), static_cast<DataChoice>(choice));
    }
    return choices;
}

BuildChoice buildChoiceFor(const FlashInfo &flash, const Arguments &arguments)
{
    BuildChoice choice = buildChoiceOf(flash, arguments.value("env"));
    if (const QString name = arguments.value("chip", "auto"); name != "auto") {
        choice.chip = chipNamed(name);
        if (choice.chip == nullptr)
            throw Failure(Failure::Invalid, Tr::tr("There is no chip '%1'.").arg(plainText(name)));
        if (flash.chip != nullptr && flash.chip != choice.chip)
            throw Failure(Failure::Refused,
                          Tr::tr("The chip is an %1, not an %2.").arg(flash.chip->name, choice.chip->name));
    }
    return choice;
}

ExitStatus install(const Arguments &arguments, Console &console)
{
    InstallWish wish{.makesRoom = arguments.has("make-room"),
                     .data = dataChoicesFrom(arguments),
                     .moves = movesFrom(arguments),
                     .flashSize = arguments.number("set-flash-size")};
    BoardSession session(arguments, console);
    Firmware firmware = readFirmware(arguments.operands, buildChoiceFor(session.info().flash, arguments));
    firmware.settings.take(arguments.value("flash-mode"), arguments.value("flash-freq"), arguments.value("flash-size"));
    wish.firmware = std::make_shared<const Firmware>(std::move(firmware));
    return reviewAndApply(session, arguments, planChange(session.board(), {wish}, overridesFrom(arguments)),
                          Tr::tr("Installed and verified. 'undo' takes it back."));
}

} // namespace

Command installCommand()
{
    const Options own{
        {"make-room", Tr::tr("Grow the app slots if the app fits none.")},
        {"data", Tr::tr("For a partition that the board and the firmware both fill: keep, replace or merge."),
         Option::Value, "NAME=CHOICE"},
        {"env", Tr::tr("The environment of platformio.ini to use."), Option::Value, "NAME"},
        {"chip", Tr::tr("The chip, for a flash image that does not tell it."), Option::Value, "NAME"},
        {"flash-mode", Tr::tr("For the new bootloader's header, as in esptool."), Option::Value, "MODE"},
        {"flash-freq", Tr::tr("For the new bootloader's header, as in esptool."), Option::Value, "SPEED"},
        {"flash-size", Tr::tr("For the new bootloader's header, as in esptool."), Option::Value, "SIZE"},
    };
    return {"install", "SOURCE...", Tr::tr("Install firmware, and keep the board's settings and files."),
            own + carryOptions() +
                Options{allowLossOption(), ignoreReadOnlyOption(), dryRunOption(), yesOption(), forceOption()} +
                targetOptions(),
            install};
}

} // namespace esparted::cli
