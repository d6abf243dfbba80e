#include "device/journal/apply.h"

#include "device/flash/flash_reader.h"
#include "device/journal/flash_writer.h"
#include "device/journal/journal_files.h"
#include "device/journal/recognition.h"
#include "device/journal/runner.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

void refuseIfWaiting(const std::optional<Journal> &interrupted)
{
    if (interrupted && interrupted->kind != ChangeKind::Overwrite)
        throw Failure(Failure::Refused, interruptionNotice(describeJournal(*interrupted)));
}

void requireBoardAsPlanned(Board &board, const SectorPlan &plan)
{
    const auto isStillSo = [&](const UntouchedRange &range) { return isUnchanged(board, range); };
    if (plan.board != board.info().name() ||
        board.reader().digests(rangesOf(plan.sectors)) != digestsOf(plan.sectors, &SectorChange::before) ||
        board.reader().sectorDigest(plan.table.offset) != plan.table.before ||
        !std::ranges::all_of(plan.reliedOn, isStillSo))
        throw boardHasChanged();
}

/// An interrupted change that the plan writes over is closed: finishing it later would put its bytes over newer ones.
void closeIfOverwritten(Board &board, std::optional<Journal> interrupted, const SectorPlan &plan)
{
    if (!interrupted || without(rangesOf(plan.sectors), rangesOf(interrupted->sectors)) == rangesOf(plan.sectors))
        return;
    const bool hasArrived = interrupted->undoes.isEmpty() && board.reader().digests(rangesOf(interrupted->sectors)) ==
                                                                 digestsOf(interrupted->sectors, &SectorChange::after);
    interrupted->state = hasArrived ? Journal::Applied : Journal::Abandoned;
    saveJournal(*interrupted);
}

/// Whether the step succeeded. Only an overwrite can do without a step that serves its backup.
bool attemptForBackup(const Plan &plan, QString &problem, const std::function<void()> &step)
{
    try {
        step();
        return true;
    } catch (const Failure &failure) {
        if (plan.kind != ChangeKind::Overwrite || failure.kind() != Failure::Io)
            throw;
        problem = failure.cause();
        return false;
    }
}

void writeWithoutJournal(Board &board, const SectorPlan &plan)
{
    makeFlashEqual(board, {.digests = digestsOf(plan.sectors, &SectorChange::after),
                           .sector = [&](qint64 offset) { return plan.contents.value(offset).bytes(board.reader()); },
                           .guardedTables =
                               plan.guardsTable ? QList{plan.formerTableOffset, plan.table.offset} : QList<qint64>()});
    refreshAfterChange(board);
}

} // namespace

std::optional<JournalInfo> unfinishedJournal(Board &board)
{
    const std::optional<Journal> journal = findInterrupted(board);
    return journal ? std::optional(describeJournal(*journal)) : std::nullopt;
}

void requireNoUnfinishedChange(Board &board)
{
    refuseIfWaiting(findInterrupted(board));
}

QString interruptionNotice(const JournalInfo &journal)
{
    return sentences(Tr::tr("An earlier change of this board was interrupted."),
                     journal.kind == ChangeKind::Layout
                         ? Tr::tr("Finish it with 'resume', or undo it with 'rollback'.")
                         : Tr::tr("Finish it with 'resume', or take it back with 'undo'."));
}

Plan planChange(Board &board, const Wishes &wishes, const Overrides &overrides)
{
    board.reader().forget();
    const std::optional<Journal> interrupted = findInterrupted(board);
    refuseIfWaiting(interrupted);
    Plan plan = makePlan(board, wishes, overrides);
    if (interrupted && plan.kind != ChangeKind::Overwrite)
        plan.warnings << interruptionNotice(describeJournal(*interrupted));
    return plan;
}

Applied applyPlan(Board &board, const Plan &plan, const QStringList &allowedLosses)
{
    requireLossesAllowed(plan, allowedLosses);
    QString problem;
    if (plan.changesNothing()) {
        // The same command again, after a cut that came too late to matter.
        if (plan.kind == ChangeKind::Overwrite && plan.sectorPlan)
            attemptForBackup(plan, problem,
                             [&] { closeIfOverwritten(board, findInterrupted(board), *plan.sectorPlan); });
        return {};
    }
    std::optional<ExclusiveUse> boardUse;
    std::optional<ExclusiveUse> journalUse;
    std::optional<Journal> journal;
    if (board.info().flash.security.secureDownload) {
        problem = board.info().tableProblem;
    } else {
        const bool hasFolder = attemptForBackup(plan, problem, [&] { boardUse.emplace(boardLockName(board)); });
        board.reader().forget();
        board.progress().begin(Tr::tr("Comparing"));
        const std::optional<Journal> interrupted = findInterrupted(board);
        refuseIfWaiting(interrupted);
        requireBoardAsPlanned(board, *plan.sectorPlan);
        const auto backUp = [&] {
            closeIfOverwritten(board, interrupted, *plan.sectorPlan);
            if (plan.backsUp)
                journal = storeJournal(board, plan, {}, journalUse);
        };
        if (hasFolder)
            attemptForBackup(plan, problem, backUp);
    }
    if (journal)
        runNewJournal(board, *journal);
    else
        writeWithoutJournal(board, *plan.sectorPlan);
    if (journal || !plan.backsUp)
        return {true};
    return {true, sentences(Tr::tr("This change was not backed up, and cannot be undone."), problem)};
}

Applied changeBoard(Board &board, const Wishes &wishes, const Overrides &overrides)
{
    return applyPlan(board, planChange(board, wishes, overrides), overrides.losses);
}

} // namespace esparted
