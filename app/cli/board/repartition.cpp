#include "app/cli/board/board_commands.h"
#include "app/cli/board/board_session.h"
#include "app/cli/board/target_options.h"
#include "app/cli/files/table_options.h"
#include "device/journal/apply.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/partition_json.h"
#include "model/table/table_file.h"

namespace esparted::cli {
namespace {

QList<Move> movesFrom(const Arguments &arguments)
{
    QList<Move> moves;
    for (const QString &word : arguments.values("move")) {
        moves.append({word.section('=', 0, 0), word.section('=', 1)});
        if (moves.last().from.isEmpty() || moves.last().to.isEmpty())
            throw Failure(Failure::Invalid, Tr::tr("--move takes OLD=NEW, not '%1'.").arg(plainText(word)));
    }
    return moves;
}

Wishes flashSizeWishes(const Arguments &arguments)
{
    const std::optional<qint64> size = arguments.number("set-flash-size");
    return size ? Wishes{FlashSizeWish{*size}} : Wishes();
}

Plan planFor(BoardSession &session, const Arguments &arguments, bool tableOnly)
{
    const QString path = arguments.operands[0];
    TableSettings settings = session.info().settings();
    // A table that is too large for this board is not invalid. The guards refuse it.
    settings.flashSize.reset();
    if (session.info().tableState != TableState::Ok)
        settings.md5 = true;
    const Table table = readTableFile(path, settingsFrom(arguments, settings)).checked();
    requireNoErrors(table, path);
    for (const Diagnostic &diagnostic : table.diagnostics) {
        if (diagnostic.severity() == Severity::Warning)
            session.console().status(diagnosticLine(path, diagnostic));
    }
    Wishes wishes = flashSizeWishes(arguments);
    wishes << LayoutWish{
        .wanted = table.partitions(), .tableOnly = tableOnly, .md5 = table.settings.md5, .moves = movesFrom(arguments)};
    return planChange(session.board(), wishes,
                      {.force = arguments.has("force"), .losses = arguments.values("allow-loss")});
}

QJsonObject planJson(const Plan &plan)
{
    static const QStringList fates{"kept", "moved", "resized", "created", "removed", "lost"};
    const auto rowJson = [](const std::optional<Partition> &row) {
        return row ? QJsonValue(partitionJson(*row)) : QJsonValue();
    };
    QJsonArray steps;
    for (const PlanStep &step : plan.steps) {
        steps.append(QJsonObject{{"name", step.name},
                                 {"fate", fates.at(step.fate)},
                                 {"before", rowJson(step.before)},
                                 {"after", rowJson(step.after)},
                                 {"message", step.sentence}});
    }
    return {{"steps", steps},
            {"losses", QJsonArray::fromStringList(plan.losses())},
            {"warnings", QJsonArray::fromStringList(plan.warnings)},
            {"changes", !plan.changesNothing()},
            {"bytes_to_read", plan.bytesToRead},
            {"bytes_to_write", plan.bytesToWrite},
            {"seconds", plan.seconds}};
}

QStringList planLines(const Plan &plan)
{
    QStringList lines;
    for (const PlanStep &step : plan.steps)
        lines << (step.fate == PlanStep::Lost ? "! " : "  ") + step.sentence;
    for (const QString &warning : plan.warnings)
        lines << "! " + warning;
    if (plan.changesNothing())
        return lines << Tr::tr("The board has this table already.");
    return lines << Tr::tr("To read: %1. To write: %2. Time: about %3.")
                        .arg(sizeForPeople(plan.bytesToRead), sizeForPeople(plan.bytesToWrite),
                             minutesAndSeconds(plan.seconds));
}

ExitStatus planCommand(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console);
    const Plan plan = planFor(session, arguments, false);
    return session.finish(planJson(plan), planLines(plan));
}

ExitStatus applyTable(const Arguments &arguments, Console &console, bool tableOnly)
{
    BoardSession session(arguments, console);
    const Plan plan = planFor(session, arguments, tableOnly);
    if (plan.changesNothing())
        return session.finishWriting(planJson(plan), planLines(plan), false);
    if (!session.console().wantsJson())
        Console::writeLines(planLines(plan));
    try {
        requireLossesAllowed(plan, arguments.values("allow-loss"));
    } catch (const Failure &refusal) {
        return console.fail(Refusal, refusal.message().split('\n'), planJson(plan));
    }
    session.confirm(Tr::tr("Write this to %1?").arg(session.info().name()));
    applyPlan(session.board(), plan, arguments.values("allow-loss"));
    return session.finishWriting(planJson(plan), {Tr::tr("Written and verified. 'rollback' undoes it.")});
}

ExitStatus resumeCommand(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console);
    resume(session.board());
    return session.finishWriting({}, {Tr::tr("Written and verified. 'rollback' undoes it.")});
}

ExitStatus rollbackCommand(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console);
    const std::optional<JournalInfo> journal = lastJournal(session.board());
    if (!journal)
        throw nothingToRollBack();
    const bool replacesNewerData = hasChangedSince(session.board(), *journal);
    if (replacesNewerData) {
        session.console().message(
            Tr::tr("The flash has been written since. That newer data is backed up first, and then replaced."));
    }
    session.confirm(Tr::tr("Undo the change of %1 (%2)?")
                        .arg(journal->created.toLocalTime().toString(Qt::ISODate), journal->description));
    rollback(session.board());
    return session.finishWriting({{"backup", journal->id}, {"replaced_newer_data", replacesNewerData}},
                                 {Tr::tr("Written and verified.")});
}

ExitStatus listBackups(Console &console)
{
    QJsonArray json;
    QList<QStringList> rows;
    for (const JournalInfo &journal : listJournals()) {
        json.append(QJsonObject{{"id", journal.id},
                                {"created", journal.created.toUTC().toString(Qt::ISODate)},
                                {"board", journal.board},
                                {"description", journal.description},
                                {"state", journal.state},
                                {"size_bytes", journal.bytes},
                                {"unfinished", journal.unfinished}});
        rows << QStringList{journal.id,    journal.created.toLocalTime().toString(Qt::ISODate),
                            journal.state, sizeForPeople(alignUp(journal.bytes, KB)),
                            journal.board, journal.description};
    }
    if (rows.isEmpty() && !console.wantsJson())
        console.status(Tr::tr("There are no automatic backups."));
    return console.succeed({{"backups", json}}, alignedColumns(rows));
}

ExitStatus backupsCommand(const Arguments &arguments, Console &console)
{
    const QStringList &words = arguments.operands;
    const QString action = words.value(0, "list");
    if (action == "list" && words.size() <= 1)
        return listBackups(console);
    if (action == "export" && words.size() == 3) {
        exportJournal(words[1], words[2]);
        return console.succeed({{"output", words[2]}});
    }
    if (action != "delete" || words.size() != 2)
        throw Failure(Failure::Invalid, Tr::tr("Use 'backups', 'backups export ID DIR' or 'backups delete ID'."));
    for (const JournalInfo &journal : listJournals()) {
        if (journal.id == words[1] && journal.unfinished)
            console.confirm(Tr::tr("This change is unfinished, and its board may need this backup. Delete it?"),
                            arguments);
    }
    deleteJournal(words[1]);
    return console.succeed({{"deleted", words[1]}});
}

} // namespace

Commands repartitionCommands()
{
    const Options planning =
        Options{{"allow-loss", Tr::tr("Accept losing a partition, 'unallocated' or 'all'. May be repeated."),
                 Option::Value, "NAME"},
                {"disable-md5sum", Tr::tr("Leave out the table's MD5 record.")},
                {"set-flash-size", Tr::tr("Set the flash size in the bootloader's header."), Option::Value, "SIZE"},
                yesOption(),
                forceOption()} +
        targetOptions() + csvOptions();
    const Options carrying = Options{{"move", Tr::tr("The contents of the partition OLD go to NEW. May be repeated."),
                                      Option::Value, "OLD=NEW"}} +
                             planning;
    const Options recovering = Options{yesOption()} + targetOptions();
    return {
        {"plan", "TABLE", Tr::tr("Show what 'apply' would do, and write nothing."), carrying, planCommand},
        {"apply", "TABLE", Tr::tr("Repartition a board and carry its data over."), carrying,
         [](const Arguments &arguments, Console &console) { return applyTable(arguments, console, false); }},
        {"write-table", "TABLE", Tr::tr("Write the table alone."), planning,
         [](const Arguments &arguments, Console &console) { return applyTable(arguments, console, true); }},
        {"resume", "", Tr::tr("Finish an interrupted 'apply'."), recovering, resumeCommand},
        {"rollback", "", Tr::tr("Undo the last 'apply' or 'write-table'."), recovering, rollbackCommand},
        {"backups",
         "[list|export|delete] [ID] [DIR]",
         Tr::tr("List, export or delete the automatic backups."),
         {yesOption()},
         backupsCommand},
    };
}

} // namespace esparted::cli
