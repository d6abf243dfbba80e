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

/// The sectors of an interrupted change outside `replaced`, unless they are all as before it or all as after it.
Ranges halfWritten(Board &board, const Journal &interrupted, const Ranges &replaced = {})
{
    SectorChanges sectors = interrupted.sectors;
    sectors.removeIf(
        [&](const SectorChange &sector) { return without({sectorAt(sector.offset)}, replaced).isEmpty(); });
    const SectorDigests present = board.reader().digests(rangesOf(sectors));
    const bool isWhole =
        present == digestsOf(sectors, &SectorChange::before) || present == digestsOf(sectors, &SectorChange::after);
    return isWhole ? Ranges() : rangesOf(sectors);
}

bool overlapsAny(const Ranges &first, const Ranges &second)
{
    return without(merged(first), second) != merged(first);
}

/// The flash whose contents decide what a wish does.
Ranges sourcesOf(const Wish &wish, const BoardInfo &info)
{
    if (std::holds_alternative<PartitionWish>(wish) || std::holds_alternative<RestoreWish>(wish))
        return {};
    if (const auto *edit = std::get_if<EditWish>(&wish))
        return {edit->partition.range()};
    if (const auto *format = std::get_if<FormatWish>(&wish))
        return {format->partition.range()};
    if (std::holds_alternative<FlashSizeWish>(wish))
        return {{0, info.tableOffset}};
    // Not otadata, which is made to be read after a cut.
    if (const auto *slot = std::get_if<BootSlotWish>(&wish)) {
        const auto app = std::ranges::find(info.table.partitions, slot->name, &Partition::name);
        return {app == info.table.partitions.end() ? sectorAt(info.tableOffset) : app->range()};
    }
    // A layout or a firmware carries every partition, and afterwards the journal would no longer fit the board.
    return {{0, info.flashSize}};
}

/// Before planning, which could mistake half-written bytes for damage or for no contents at all.
void refuseToBuildOn(Board &board, const Journal &interrupted, const Wishes &wishes)
{
    Ranges unsound = halfWritten(board, interrupted);
    for (const Wish &wish : wishes) {
        if (overlapsAny(sourcesOf(wish, board.info()), unsound)) {
            throw Failure(
                Failure::Refused,
                Tr::tr("This would build on flash that is half-written: %1.").arg(plainText(interrupted.description)),
                interruptionNotice(describeJournal(interrupted)));
        }
        if (const auto *overwrite = std::get_if<PartitionWish>(&wish))
            unsound = without(unsound, {overwrite->partition.range()});
    }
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
    if (!interrupted || !overlapsAny(rangesOf(plan.sectors), rangesOf(interrupted->sectors)))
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
    if (!interrupted)
        return makePlan(board, wishes, overrides);
    refuseToBuildOn(board, *interrupted, wishes);
    Plan plan = makePlan(board, wishes, overrides);
    const Ranges planned = rangesOf(plan.sectorPlan->sectors);
    if (!overlapsAny(planned, rangesOf(interrupted->sectors))) {
        if (plan.kind != ChangeKind::Overwrite)
            plan.warnings << interruptionNotice(describeJournal(*interrupted));
    } else if (!halfWritten(board, *interrupted, planned).isEmpty()) {
        plan.warnings << Tr::tr("This replaces only a part of what an interrupted change left half-written: %1. That "
                                "change can then no longer be finished.")
                             .arg(plainText(interrupted->description));
    }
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
