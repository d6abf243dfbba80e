#include "app/cli/board/board_commands.h"
#include "app/cli/board/board_session.h"
#include "app/cli/board/changing.h"
#include "app/cli/board/target_options.h"
#include "device/board/backup.h"
#include "device/board/board_json.h"
#include "device/journal/apply.h"
#include "device/link/ports.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_writer.h"

#include <QFileInfo>
#include <QJsonArray>

namespace esparted::cli {
namespace {

ExitStatus ports(const Arguments &, Console &console)
{
    QJsonArray json;
    QList<QStringList> rows;
    for (const PortInfo &port : listPorts()) {
        const QString usbId =
            port.vendorId == 0 ? QString() : QString::asprintf("%04x:%04x", port.vendorId, port.productId);
        json.append(QJsonObject{
            {"port", port.path}, {"description", port.description}, {"usb_id", usbId}, {"likely_esp", port.likelyEsp}});
        rows << QStringList{port.path, usbId, port.description, port.likelyEsp ? Tr::tr("likely an ESP board") : ""};
    }
    if (rows.isEmpty() && !console.wantsJson())
        console.status(Tr::tr("There are no serial ports."));
    return console.succeed({{"ports", json}}, alignedColumns(rows));
}

QString appSummary(const BoardInfo &info, const Partition &partition)
{
    const AppSlot slot = info.apps.value(partition.id);
    QStringList parts;
    if (slot.image && slot.image->app)
        parts << QString(slot.image->app->projectName + ' ' + slot.image->app->version).trimmed();
    if (slot.image)
        parts << sizeForPeople(alignUp(slot.image->length(), KB));
    else if (partition.isApp() && slot.problem.isEmpty())
        parts << Tr::tr("empty");
    parts << (slot.otaState == "undefined" ? QString() : slot.otaState) << slot.problem;
    if (partition.id == info.bootId)
        parts << Tr::tr("boots");
    parts.removeAll(QString());
    return parts.join(", ");
}

QStringList boardLines(const BoardInfo &info)
{
    const FlashInfo &flash = info.flash;
    QList<QStringList> facts;
    if (flash.chip != nullptr)
        facts << QStringList{Tr::tr("Chip:"), QStringList{flash.chip->name, flash.revision, flash.mac}.join(' ')};
    facts << QStringList{Tr::tr("Flash:"), sizeForPeople(info.flashSize)};
    QStringList security;
    if (flash.security.flashEncryption)
        security << Tr::tr("flash encryption");
    if (flash.security.secureBoot)
        security << Tr::tr("secure boot");
    if (!security.isEmpty())
        facts << QStringList{Tr::tr("Security:"), security.join(", ")};
    if (const std::optional<FirmwareImage> &bootloader = info.bootloader) {
        const QString flashSize = sizeForPeople(bootloader->header.flashSize().value_or(0));
        const QString version = bootloader->bootloader ? bootloader->bootloader->idfVersion + ", " : QString();
        facts << QStringList{Tr::tr("Bootloader:"), version + Tr::tr("built for %1 of flash").arg(flashSize)};
    }
    facts << QStringList{Tr::tr("Table:"), info.tableState == TableState::Blank
                                               ? Tr::tr("none; the flash is blank there")
                                               : hexText(info.tableOffset)};
    QList<QStringList> rows{{Tr::tr("Name"), Tr::tr("Type"), Tr::tr("SubType"), Tr::tr("Offset"), Tr::tr("Size"),
                             Tr::tr("Flags"), Tr::tr("App")}};
    for (const Partition &partition : info.table.partitions) {
        rows << QStringList{partition.name,
                            typeName(partition.type),
                            subtypeName(partition.type, partition.subtype),
                            hexText(partition.offset),
                            sizeForPeople(partition.size),
                            flagNames(partition.flags),
                            appSummary(info, partition)};
    }
    return alignedColumns(facts) + (rows.size() > 1 ? QStringList{QString()} + alignedColumns(rows) : QStringList());
}

ExitStatus analyze(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console);
    const QJsonObject result =
        analyzeJson(session.board(), unfinishedJournal(session.board()).value_or(JournalInfo()).id);
    if (!result["unfinished_change"].isNull())
        session.mentionUnfinishedChange();
    const BoardInfo &info = session.info();
    if (!info.tableProblem.isEmpty())
        return session.console().fail(InvalidInput, {info.tableProblem}, result, boardLines(info));
    if (const QString path = arguments.value("output"); arguments.has("output")) {
        const Partitions &partitions = session.partitions();
        saveFromBoard(session.board(), path,
                      path.endsWith(".bin", Qt::CaseInsensitive) ? session.board().read({info.tableOffset, tableBytes})
                                                                 : idfCsv(partitions, {}),
                      Access::Usual);
    }
    return session.finish(result, boardLines(info));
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
    const Partition *boots = session.info().partitionWithId(session.info().bootId);
    if (boots == nullptr)
        session.console().status(Tr::tr("No partition holds an app that can boot."));
    const QJsonObject result{{"boot_partition", boots != nullptr ? QJsonValue(boots->name) : QJsonValue()}};
    const QStringList lines = boots != nullptr ? QStringList{boots->name} : QStringList();
    return sets ? session.finishWriting(result, lines, written) : session.finish(result, lines);
}

ExitStatus backup(const Arguments &arguments, Console &console)
{
    const QString path = arguments.operands[0];
    // Reading can take many minutes, so a slip in the path is reported first.
    if (const QFileInfo file(path); !QFileInfo(file.absolutePath()).isDir() || file.isDir())
        throw Failure(Failure::Io, Tr::tr("Cannot write a file at %1.").arg(plainText(path)),
                      Tr::tr("Check the path."));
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
    const Option output{"output", Tr::tr("Save the table: as binary if the name ends in .bin, else as CSV."),
                        Option::Value, "FILE"};
    return {
        {"ports", "", Tr::tr("List the serial ports, likely ESP boards first."), {}, ports},
        {"analyze", "", Tr::tr("Show a board's chip, table and apps."), Options{output} + targetOptions(), analyze},
        {"boot-slot", "[NAME]", Tr::tr("Show or set the app that boots."), overwriteOptions() + targetOptions(),
         bootSlot},
        {"backup", "FILE", Tr::tr("Save the whole flash as an image."), targetOptions(), backup},
        {"restore", "FILE", Tr::tr("Write an image of the whole flash."),
         Options{yesOption()} + overwriteOptions() + targetOptions(), restore},
    };
}

} // namespace esparted::cli
