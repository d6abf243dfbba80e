#include "app/cli/board/diagnosis_commands.h"

#include "app/cli/board/board_session.h"
#include "app/cli/board/target_options.h"
#include "device/board/backup.h"
#include "device/board/board_json.h"
#include "device/flash/flash_reader.h"
#include "device/journal/apply.h"
#include "device/journal/earlier_tables.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_writer.h"

#include <QDir>

namespace esparted::cli {
namespace {

QStringList placeTitles()
{
    return {Tr::tr("Name"), Tr::tr("Type"), Tr::tr("SubType"), Tr::tr("Offset"), Tr::tr("Size")};
}

QStringList placeCells(const Partition &partition)
{
    return {partition.name, typeName(partition.type), subtypeName(partition.type, partition.subtype),
            hexText(partition.offset), sizeForPeople(partition.size)};
}

QString slotSummary(const BoardInfo &info, const Partition &partition)
{
    const AppSlot slot = info.apps.value(partition.id);
    QStringList parts;
    if (slot.image && slot.image->app)
        parts << QString(slot.image->app->projectName + ' ' + slot.image->app->version).trimmed();
    if (slot.image)
        parts << sizeForPeople(alignUp(slot.image->length(), KB));
    else if (partition.isApp() && slot.problem.isEmpty())
        parts << Tr::tr("empty");
    parts << (slot.otaState == "undefined" ? QString() : slot.otaState);
    if (slot.fault != AppFault::None)
        parts << Tr::tr("cannot start");
    if (const Partition *started = info.startedApp(); started != nullptr && started->id == partition.id)
        parts << info.bootVerdict();
    parts.removeAll(QString());
    return parts.join(", ");
}

QStringList analysisLines(const BoardInfo &info)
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
    if (info.tableState != TableState::Encrypted) {
        const Partition *started = info.startedApp();
        facts << QStringList{Tr::tr("Starts:"), started != nullptr ? started->name : Tr::tr("nothing")};
    }
    QList<QStringList> rows{placeTitles() << Tr::tr("Flags") << Tr::tr("App")};
    for (const Partition &partition : info.table.partitions)
        rows << (placeCells(partition) << flagNames(partition.flags) << slotSummary(info, partition));
    return alignedColumns(facts) + (rows.size() > 1 ? QStringList{QString()} + alignedColumns(rows) : QStringList());
}

QStringList diagnosisLines(const Diagnosis &diagnosis)
{
    QStringList lines;
    for (const BoardDiagnostic &diagnostic : diagnosis.diagnostics) {
        lines << QString()
              << QString("%1: %2 [%3]").arg(severityName(diagnostic.severity), diagnostic.cause, diagnostic.code);
        if (!diagnostic.advice.isEmpty())
            lines << "  " + diagnostic.advice;
    }
    return lines;
}

/// The binaries that `--build` names: files, or those of a build folder.
QStringList builtFiles(const Arguments &arguments)
{
    QStringList files;
    for (const QString &path : arguments.values("build")) {
        if (!QFileInfo::exists(path))
            throw Failure(Failure::Invalid, Tr::tr("%1 does not exist.").arg(plainText(path)),
                          Tr::tr("Check the path."));
        files << path;
        for (const QDir &folder : {QDir(path), QDir(path + "/bootloader")}) {
            for (const QString &name : folder.entryList({"*.bin"}, QDir::Files))
                files << folder.filePath(name);
        }
    }
    return files;
}

ExitStatus analyzeBoard(const Arguments &arguments, Console &console)
{
    const QStringList built = builtFiles(arguments);
    BoardSession session(arguments, console);
    for (const QString &path : built)
        session.board().reader().known().add(path);
    if (arguments.has("verify") || !built.isEmpty())
        session.board().verify();
    const BoardInfo &info = session.info();
    const QString unfinished = unfinishedJournal(session.board()).value_or(JournalInfo()).id;
    const Diagnosis diagnosis = diagnose(session.board());
    const QJsonObject result = analyzeJson(info, diagnosis, unfinished);
    const QStringList lines = analysisLines(info) + diagnosisLines(diagnosis);
    if (!unfinished.isEmpty())
        session.mentionUnfinishedChange();
    if (!info.tableProblem.isEmpty())
        return session.console().fail(InvalidInput, {info.tableProblem}, result, lines);
    if (const QString path = arguments.value("output"); arguments.has("output")) {
        const Partitions &partitions = session.partitions();
        saveFromBoard(session.board(), path,
                      path.endsWith(".bin", Qt::CaseInsensitive) ? session.board().read({info.tableOffset, tableBytes})
                                                                 : idfCsv(partitions, {}),
                      Access::Usual);
    }
    return session.finish(result, lines);
}

QStringList rescueLines(const RescuedTable &table, const BoardInfo &info, const QString &savedAs)
{
    QList<QStringList> rows{placeTitles() << Tr::tr("Evidence")};
    for (const RescuedRow &row : table.rows)
        rows << (placeCells(row.partition) << sentences(row.evidence, guessesText(row)));
    QStringList lines = QStringList{table.sourceText(), QString()} + alignedColumns(rows) + QStringList{QString()};
    if (table.bootId != 0)
        lines
            << Tr::tr("With this table, the bootloader chooses '%1'.").arg(table.rows[table.bootId - 1].partition.name);
    lines += table.notes;

    const bool hasTable = info.tableState == TableState::Ok && info.tableOffset == table.settings.tableOffset;
    if (table.source == RescuedTable::Present && table.rows.size() == info.table.partitions.size())
        return lines;
    QString command = "write-table " + (savedAs.isEmpty() ? "FILE" : savedAs);
    if (table.settings.tableOffset != defaultTableOffset)
        command += " --partition-table-offset " + hexText(table.settings.tableOffset);
    if (!table.settings.md5)
        command += " --disable-md5sum";
    if (hasTable && table.source != RescuedTable::Present) {
        command += " --allow-loss all";
        lines << Tr::tr("'write-table' trusts the present table and will report losses, but it changes only the table. "
                        "Do not use 'apply', which would move data by the wrong table.");
    }
    lines << (savedAs.isEmpty()
                  ? Tr::tr("Nothing was written. Save the table with --output FILE, check it, and run '%1'.")
                  : Tr::tr("Nothing was written to the board. Check the table, and run '%1'."))
                 .arg(command);
    return lines;
}

ExitStatus rescueBoard(const Arguments &arguments, Console &console)
{
    const QString path = arguments.value("output");
    if (arguments.has("output"))
        requireWritablePlace(path);
    BoardSession session(arguments, console);
    session.mentionUnfinishedChange();
    const RescuedTable table = rescueTable(session.board(), earlierTables(session.board()));
    QJsonObject result = rescueJson(table);
    if (arguments.has("output")) {
        saveFromBoard(session.board(), path,
                      path.endsWith(".bin", Qt::CaseInsensitive) ? encodeTable(table.partitions(), table.settings.md5)
                                                                 : rescueCsv(table),
                      Access::Usual);
        result["output"] = path;
    }
    return session.finish(result, rescueLines(table, session.info(), path));
}

} // namespace

Commands diagnosisCommands()
{
    const Option output{"output", Tr::tr("Save the table: as binary if the name ends in .bin, else as CSV."),
                        Option::Value, "FILE"};
    const Option verify{"verify", Tr::tr("Also check the checksums and the file systems. This reads every app.")};
    const Option build{"build",
                       Tr::tr("Verify, without reading what this .bin or build folder holds. May be repeated."),
                       Option::Value, "PATH"};
    return {
        {"analyze", "", Tr::tr("Show a board's chip, table and apps, and why it does not boot."),
         Options{verify, build, output} + targetOptions(), analyzeBoard},
        {"rescue", "", Tr::tr("Propose a table for a board that has lost its own."), Options{output} + targetOptions(),
         rescueBoard},
    };
}

} // namespace esparted::cli
