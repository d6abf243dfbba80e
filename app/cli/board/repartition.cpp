#include "app/cli/board/board_commands.h"
#include "app/cli/board/board_session.h"
#include "app/cli/board/changing.h"
#include "app/cli/board/target_options.h"
#include "app/cli/files/table_options.h"
#include "device/flash/flash_reader.h"
#include "device/journal/apply.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/table_file.h"

namespace esparted::cli {
namespace {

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
    return planChange(session.board(), wishes, overridesFrom(arguments));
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
    if (!tableOnly && !arguments.has("dry-run"))
        session.board().reader().readAhead();
    return reviewAndApply(session, arguments, planFor(session, arguments, tableOnly),
                          Tr::tr("Written and verified. 'rollback' undoes it."));
}

} // namespace

Commands repartitionCommands()
{
    const Options planning = Options{allowLossOption(),
                                     {"disable-md5sum", Tr::tr("Leave out the table's MD5 record.")},
                                     yesOption(),
                                     forceOption()} +
                             targetOptions() + csvOptions();
    return {
        {"plan", "TABLE", Tr::tr("Show what 'apply' would do, and write nothing."), carryOptions() + planning,
         planCommand},
        {"apply", "TABLE", Tr::tr("Repartition a board and carry its data over."),
         Options{dryRunOption()} + carryOptions() + planning,
         [](const Arguments &arguments, Console &console) { return applyTable(arguments, console, false); }},
        {"write-table", "TABLE", Tr::tr("Write the table alone."), Options{dryRunOption()} + planning,
         [](const Arguments &arguments, Console &console) { return applyTable(arguments, console, true); }},
    };
}

} // namespace esparted::cli
