#include "app/cli/board/board_commands.h"
#include "app/cli/board/board_session.h"
#include "app/cli/board/changing.h"
#include "app/cli/board/target_options.h"
#include "device/board/backup.h"
#include "device/journal/apply.h"
#include "device/link/drivers.h"
#include "device/link/ports.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QJsonArray>

namespace esparted::cli {
namespace {

ExitStatus ports(const Arguments &, Console &console)
{
    QJsonArray json;
    QList<QStringList> rows;
    const QList<PortInfo> ports = listPorts();
    for (const PortInfo &port : ports) {
        const QString usbId =
            port.vendorId == 0 ? QString() : QString::asprintf("%04x:%04x", port.vendorId, port.productId);
        json.append(QJsonObject{
            {"port", port.path}, {"description", port.description}, {"usb_id", usbId}, {"likely_esp", port.likelyEsp}});
        rows << QStringList{port.path, usbId, port.description, port.likelyEsp ? Tr::tr("likely an ESP board") : ""};
    }
    if (rows.isEmpty() && !console.wantsJson())
        console.status(Tr::tr("There are no serial ports."));
    const bool hasBoard = std::ranges::any_of(ports, &PortInfo::likelyEsp);
    const QString advice = hasBoard ? adviceForDevices(devicesWithoutDriver()) : driverAdvice();
    if (!advice.isEmpty() && !console.wantsJson())
        console.status(advice);
    return console.succeed({{"ports", json}}, alignedColumns(rows));
}

ExitStatus bootSlot(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console);
    session.partitions();
    const bool sets = !arguments.operands.isEmpty();
    bool written = false;
    if (sets) {
        const BootSlotWish wish{session.partitionNamed(arguments.operands[0]).name};
        const Plan plan = planChange(session.board(), {wish}, overridesFrom(arguments));
        if (arguments.has("dry-run"))
            return finishDryRun(session, plan);
        written = applyAtOnce(session, plan);
    }
    const Partition *boots = session.info().startedApp();
    if (boots == nullptr)
        session.console().status(Tr::tr("The board does not boot; 'analyze' says why."));
    const QJsonObject result{{"boot_partition", boots != nullptr ? QJsonValue(boots->name) : QJsonValue()}};
    const QStringList lines = boots != nullptr ? QStringList{boots->name} : QStringList();
    return sets ? session.finishWriting(result, lines, written) : session.finish(result, lines);
}

ExitStatus backup(const Arguments &arguments, Console &console)
{
    const QString path = arguments.operands[0];
    requireWritablePlace(path);
    BoardSession session(arguments, console);
    session.mentionUnfinishedChange();
    backupFlash(session.board(), path);
    const qint64 size = session.info().flashSize;
    return session.finish({{"output", path}, {"size_bytes", size}},
                          {Tr::tr("Saved and verified %1 of flash in %2.").arg(sizeForPeople(size), path)});
}

ExitStatus restore(const Arguments &arguments, Console &console)
{
    const QString path = arguments.operands[0];
    BoardSession session(arguments, console);
    if (!arguments.has("dry-run"))
        session.confirm(Tr::tr("Replace the table and all else on %1 with %2?").arg(session.info().name(), path));
    const Plan plan = planChange(session.board(), {RestoreWish{path}}, overridesFrom(arguments));
    if (arguments.has("dry-run"))
        return finishDryRun(session, plan, {{"input", path}});
    applyAtOnce(session, plan);
    return session.finishWriting({{"input", path}}, {Tr::tr("Written and verified.")});
}

} // namespace

Commands inspectionCommands()
{
    return {
        {"ports", "", Tr::tr("List the serial ports, likely ESP boards first."), {}, ports},
        {"boot-slot", "[NAME]", Tr::tr("Show or set the app that boots."), overwriteOptions() + targetOptions(),
         bootSlot},
        {"backup", "FILE", Tr::tr("Save the whole flash as an image."), targetOptions(), backup},
        {"restore", "FILE", Tr::tr("Write an image of the whole flash."),
         Options{yesOption()} + overwriteOptions() + targetOptions(), restore},
    };
}

} // namespace esparted::cli
