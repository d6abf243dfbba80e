#include "app/cli/board/board_commands.h"
#include "app/cli/board/changing.h"
#include "app/cli/board/target_options.h"
#include "device/journal/replay.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QJsonArray>

namespace esparted::cli {
namespace {

ExitStatus resumeCommand(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console, BoardSession::PartitionImageToo);
    if (arguments.has("dry-run"))
        return finishDryRun(session, planReplay(session.board(), Replay::Resume).plan);
    const bool isLayout = replay(session.board(), Replay::Resume).journal.kind == ChangeKind::Layout;
    return session.finishWriting(
        {}, {isLayout ? Tr::tr("Written and verified. 'rollback' undoes it.") : Tr::tr("Written and verified.")});
}

ExitStatus goBack(const Arguments &arguments, Console &console, Replay goal)
{
    BoardSession session(arguments, console, BoardSession::PartitionImageToo);
    const ReplayPlan planned = planReplay(session.board(), goal);
    const JournalInfo &journal = planned.journal;
    const QJsonObject result{{"backup", journal.id},
                             {"description", journal.description},
                             {"replaced_newer_data", planned.replacesNewerData}};
    if (arguments.has("dry-run"))
        return finishDryRun(session, planned.plan, result);
    for (const QString &warning : planned.plan.warnings)
        session.console().message(warning);
    session.confirm(Tr::tr("Undo the change of %1 (%2)?")
                        .arg(journal.created.toLocalTime().toString(Qt::ISODate), journal.description));
    replay(session.board(), goal, planned);
    return session.finishWriting(result,
                                 {goal == Replay::Undo ? Tr::tr("Undone and verified: %1.").arg(journal.description)
                                                       : Tr::tr("Written and verified.")});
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

Commands historyCommands()
{
    const Options replaying = Options{dryRunOption(), yesOption()} + targetOptions();
    return {
        {"undo", "", Tr::tr("Take back the last change of any kind; again, the one before."), replaying,
         [](const Arguments &arguments, Console &console) { return goBack(arguments, console, Replay::Undo); }},
        {"rollback", "", Tr::tr("Take back the last change of layout."), replaying,
         [](const Arguments &arguments, Console &console) { return goBack(arguments, console, Replay::Rollback); }},
        {"resume", "", Tr::tr("Finish an interrupted change."), replaying, resumeCommand},
        {"backups",
         "[list|export|delete] [ID] [DIR]",
         Tr::tr("List, export or delete the automatic backups."),
         {yesOption()},
         backupsCommand},
    };
}

} // namespace esparted::cli
