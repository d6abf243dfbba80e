#include "app/cli/board/changing.h"

#include "app/cli/board/target_options.h"
#include "device/journal/apply.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/partition_json.h"

namespace esparted::cli {
namespace {

/// If so, it has printed the refusal with the plan.
bool refusesLosses(BoardSession &session, const Arguments &arguments, const Plan &plan)
{
    try {
        requireLossesAllowed(plan, arguments.values("allow-loss"));
        return false;
    } catch (const Failure &refusal) {
        session.console().fail(Refusal, refusal.message().split('\n'), planJson(plan));
        return true;
    }
}

} // namespace

Option dryRunOption()
{
    return {"dry-run", Tr::tr("Print the plan, and write nothing.")};
}

Option allowLossOption()
{
    return {"allow-loss", Tr::tr("Accept losing a partition, PARTITION/FILE, 'unallocated' or 'all'. May be repeated."),
            Option::Value, "NAME"};
}

Option ignoreReadOnlyOption()
{
    return {"ignore-readonly", Tr::tr("Change a read-only partition.")};
}

Options carryOptions()
{
    return {{"move", Tr::tr("The contents of the partition OLD go to NEW. May be repeated."), Option::Value, "OLD=NEW"},
            {"set-flash-size", Tr::tr("Set the flash size in the bootloader's header."), Option::Value, "SIZE"}};
}

Options overwriteOptions()
{
    return {dryRunOption(), {"no-backup", Tr::tr("Keep no backup. The change cannot be undone then.")}, forceOption()};
}

Overrides overridesFrom(const Arguments &arguments)
{
    return {.force = arguments.has("force"),
            .ignoreReadOnly = arguments.has("ignore-readonly"),
            .pastSecurity = arguments.has("past-security"),
            .skipsBackup = arguments.has("no-backup"),
            .losses = arguments.values("allow-loss")};
}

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

QJsonObject planJson(const Plan &plan)
{
    static const QStringList fates{"kept", "moved", "resized", "created", "removed", "lost", "written"};
    const auto rowJson = [](const std::optional<Partition> &row) {
        return row ? QJsonValue(partitionJson(*row)) : QJsonValue();
    };
    QJsonArray steps;
    for (const PlanStep &step : plan.steps) {
        steps.append(QJsonObject{{"name", step.name},
                                 {"fate", fates.at(step.fate)},
                                 {"before", rowJson(step.before)},
                                 {"after", rowJson(step.after)},
                                 {"message", step.message()}});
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
        lines << (step.fate == PlanStep::Lost ? "! " : "  ") + step.message();
    for (const QString &warning : plan.warnings)
        lines << "! " + warning;
    if (plan.changesNothing())
        return lines << (plan.kind == ChangeKind::Layout ? Tr::tr("The board has this table already.")
                                                         : Tr::tr("Nothing differs, so nothing is written."));
    return lines << Tr::tr("To read: %1. To write: %2. Time: about %3.")
                        .arg(sizeForPeople(plan.bytesToRead), sizeForPeople(plan.bytesToWrite),
                             minutesAndSeconds(plan.seconds));
}

ExitStatus finishDryRun(BoardSession &session, const Plan &plan, const QJsonObject &extra)
{
    QJsonObject result = planJson(plan);
    for (auto entry = extra.begin(); entry != extra.end(); ++entry)
        result[entry.key()] = entry.value();
    result["written"] = false;
    return session.finish(result, planLines(plan));
}

bool applyAtOnce(BoardSession &session, const Plan &plan)
{
    const Applied applied = applyPlan(session.board(), plan);
    for (const QString &warning : plan.warnings)
        session.console().message(warning);
    if (!applied.warning.isEmpty())
        session.console().message(applied.warning);
    return applied.wasWritten;
}

ExitStatus applyAndReport(BoardSession &session, const Arguments &arguments, const Plan &plan)
{
    if (arguments.has("dry-run"))
        return finishDryRun(session, plan);
    if (plan.changesNothing())
        return session.finishWriting(planJson(plan), {Tr::tr("Nothing differs, so nothing is written.")}, false);
    if (refusesLosses(session, arguments, plan))
        return Refusal;
    applyPlan(session.board(), plan, arguments.values("allow-loss"));
    for (const QString &warning : plan.warnings)
        session.console().message(warning);
    QStringList lines;
    for (const PlanStep &step : plan.steps)
        lines << step.message();
    return session.finishWriting(planJson(plan), lines);
}

ExitStatus reviewAndApply(BoardSession &session, const Arguments &arguments, const Plan &plan, const QString &doneLine)
{
    if (arguments.has("dry-run"))
        return finishDryRun(session, plan);
    if (plan.changesNothing())
        return session.finishWriting(planJson(plan), planLines(plan), false);
    if (!session.console().wantsJson())
        Console::writeLines(planLines(plan));
    if (refusesLosses(session, arguments, plan))
        return Refusal;
    session.confirm(Tr::tr("Write this to %1?").arg(session.info().name()));
    applyPlan(session.board(), plan, arguments.values("allow-loss"));
    return session.finishWriting(planJson(plan), {doneLine});
}

} // namespace esparted::cli
