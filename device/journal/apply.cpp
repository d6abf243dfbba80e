#include "device/journal/apply.h"

#include "device/flash/flash_reader.h"
#include "device/journal/flash_writer.h"
#include "device/journal/journal_files.h"
#include "device/journal/recognition.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QScopeGuard>
#include <QSet>

#include <algorithm>

namespace esparted {
namespace {

using SectorMaker = std::function<QByteArray(const SectorChange &)>;

Failure boardHasChanged()
{
    return {Failure::Refused, Tr::tr("The board no longer matches the plan, so nothing was written."),
            Tr::tr("Make the plan again.")};
}

SectorDigests presentDigests(Board &board, const QList<SectorChange> &sectors)
{
    return board.reader().digests(rangesOf(digestsOf(sectors, &SectorChange::before)));
}

/// Each different sector from before and after the change, once.
QByteArray collectSectors(Board &board, const Journal &journal, const SectorMaker &makeAfter)
{
    constexpr qint64 readStep = 64 * KB;
    const SectorDigests before = digestsOf(journal.sectors, &SectorChange::before);
    QSet<QByteArray> held{blankSectorDigest()};
    QByteArray bytes;
    bytes.reserve(2 * journal.sectors.size() * sectorSize);
    const auto keep = [&](const QByteArray &digest, QByteArrayView sector) {
        if (md5Of(sector) != digest)
            throw boardHasChanged();
        if (!held.contains(digest))
            bytes += sector;
        held.insert(digest);
    };
    SectorDigests used = before;
    used.removeIf([](SectorDigests::iterator sector) { return *sector == blankSectorDigest(); });
    board.progress().begin(Tr::tr("Backing up"), used.size() * sectorSize);
    for (const Range &run : rangesOf(used)) {
        for (const Range &piece : piecesOf(run, readStep)) {
            const QByteArray read = board.reader().read(piece);
            for (qint64 at = 0; at < piece.size; at += sectorSize)
                keep(before.value(piece.offset + at), slice(read, at, sectorSize));
        }
    }
    for (const SectorChange &sector : journal.sectors) {
        if (!held.contains(sector.after))
            keep(sector.after, makeAfter(sector));
    }
    return bytes;
}

void storeJournal(Board &board, const Journal &journal, const SectorMaker &makeAfter)
{
    auto removeHalfJournal = qScopeGuard([&] {
        QFile::remove(journalPath(journal.id));
        QFile::remove(sectorsPath(journal.id));
    });
    writeFile(sectorsPath(journal.id), collectSectors(board, journal, makeAfter), Access::OwnerOnly);
    const SectorFile readBack(journal);
    saveJournal(journal);
    removeHalfJournal.dismiss();
    KnownSectors::remember(sectorsPath(journal.id));
}

void markUndoneChange(const Journal &journal)
{
    if (!journalIds().contains(journal.undoes))
        return;
    Journal undone = loadJournal(journal.undoes);
    undone.state = journal.state == Journal::Applied ? Journal::RolledBack : Journal::Applied;
    saveJournal(undone);
}

/// Applying, resuming and rolling back are all this: make the flash equal to one side of the journal.
void runJournal(Board &board, Journal journal, Journal::State direction)
{
    SectorFile file(journal);
    const bool isForward = direction == Journal::Applying;
    if (std::exchange(journal.state, direction) != direction)
        saveJournal(journal);
    FlashGoal goal{.digests = digestsOf(journal.sectors, isForward ? &SectorChange::after : &SectorChange::before),
                   .guardedTable = journal.tableOffset};
    goal.sector = [&](qint64 offset) { return file.sector(goal.digests.value(offset)); };
    try {
        makeFlashEqual(board, goal);
    } catch (const Failure &failure) {
        if (board.info().flash.isImageFile)
            throw;
        throw Failure(failure.kind(), failure.message(),
                      Tr::tr("The data is safe in a backup. Connect again to finish the change ('resume') or to undo "
                             "it ('rollback')."));
    }
    journal.state = isForward ? Journal::Applied : Journal::RolledBack;
    markUndoneChange(journal);
    saveJournal(journal);
    refreshAfterChange(board);
}

void runNewJournal(Board &board, Journal journal, const SectorMaker &makeAfter)
{
    const BoardInfo &info = board.info();
    journal.id = newJournalId();
    journal.created = QDateTime::currentDateTimeUtc();
    journal.board = info.name();
    journal.flashSize = info.flashSize;
    journal.untouched = digestUntouched(board, journal.sectors, journal.untouched);
    const ExclusiveUse use(journal.id);
    storeJournal(board, journal, makeAfter);
    try {
        runJournal(board, journal, Journal::Applying);
    } catch (const Failure &) {
        // An image that was not replaced has nothing to recover from.
        const SectorChange &table = journal.sectors.first();
        if (info.flash.isImageFile && table.before != table.after &&
            board.flash().digest(table.offset, sectorSize) == table.before)
            removeJournalFiles(journal.id);
        throw;
    }
}

/// What was written since is backed up as a change of its own, which can be rolled back in turn.
void rollBackOverNewerData(Board &board, const Journal &old)
{
    SectorFile file(old);
    const SectorDigests present = presentDigests(board, old.sectors);
    Journal journal{.description = Tr::tr("Rollback of %1").arg(old.id),
                    .tableOffset = old.tableOffset,
                    .undoes = old.id,
                    .untouched = old.untouched};
    for (const SectorChange &sector : old.sectors)
        journal.sectors.append({sector.offset, present.value(sector.offset), sector.before});
    runNewJournal(board, journal, [&](const SectorChange &sector) { return file.sector(sector.after); });
}

bool holdsNewerData(Board &board, const Recognised &change)
{
    const QList<SectorChange> &sectors = change.journal.sectors;
    return !change.isExact && presentDigests(board, sectors) != digestsOf(sectors, &SectorChange::after);
}

/// Boards that share a MAC are told apart by their ports.
QString boardLockName(const Board &board)
{
    return board.info().flash.location;
}

} // namespace

void requireNoUnfinishedChange(Board &board)
{
    if (unfinishedJournal(board)) {
        throw Failure(Failure::Refused, Tr::tr("An earlier change of this board was interrupted."),
                      Tr::tr("Finish it with 'resume', or undo it with 'rollback'."));
    }
}

Plan planChange(Board &board, const Wishes &wishes, const Overrides &overrides)
{
    board.reader().forget();
    requireNoUnfinishedChange(board);
    return makePlan(board, wishes, overrides);
}

void applyPlan(Board &board, const Plan &plan, const QStringList &allowedLosses)
{
    requireLossesAllowed(plan, allowedLosses);
    if (plan.changesNothing())
        return;
    const SectorPlan &wanted = *plan.sectorPlan;
    const auto makeAfter = [&](qint64 offset) { return wanted.contents.value(offset).bytes(board.reader()); };
    if (plan.kind == ChangeKind::Overwrite) {
        makeFlashEqual(board, {digestsOf(wanted.sectors, &SectorChange::after), makeAfter,
                               wanted.guardsTable ? std::optional(wanted.table.offset) : std::nullopt});
        refreshAfterChange(board);
        return;
    }
    const ExclusiveUse use(boardLockName(board));
    board.reader().forget();
    board.progress().begin(Tr::tr("Comparing"));
    requireNoUnfinishedChange(board);
    if (wanted.board != board.info().name() ||
        presentDigests(board, wanted.sectors) != digestsOf(wanted.sectors, &SectorChange::before) ||
        !std::ranges::all_of(wanted.reliedOn, [&](const UntouchedRange &each) { return isUnchanged(board, each); }))
        throw boardHasChanged();
    runNewJournal(board,
                  {.description = plan.description,
                   .tableOffset = wanted.table.offset,
                   .sectors = wanted.sectors,
                   .untouched = wanted.reliedOn},
                  [&](const SectorChange &sector) { return makeAfter(sector.offset); });
}

bool changeBoard(Board &board, const Wishes &wishes, const Overrides &overrides)
{
    const Plan plan = planChange(board, wishes, overrides);
    applyPlan(board, plan, overrides.losses);
    return !plan.changesNothing();
}

std::optional<JournalInfo> unfinishedJournal(Board &board)
{
    const std::optional<Journal> journal = findInterrupted(board);
    return journal ? std::optional(describeJournal(*journal)) : std::nullopt;
}

std::optional<JournalInfo> lastJournal(Board &board)
{
    const std::optional<Recognised> change = findLastChange(board);
    return change ? std::optional(describeJournal(change->journal)) : std::nullopt;
}

bool hasChangedSince(Board &board, const JournalInfo &journal)
{
    board.reader().forget();
    const std::optional<Journal> interrupted = findInterrupted(board);
    return holdsNewerData(board, {loadJournal(journal.id), interrupted && interrupted->id == journal.id});
}

void resume(Board &board)
{
    const ExclusiveUse boardUse(boardLockName(board));
    board.refresh();
    const std::optional<Journal> journal = findInterrupted(board);
    if (!journal)
        throw Failure(Failure::Invalid, Tr::tr("This board has no interrupted change to finish."));
    const ExclusiveUse use(journal->id);
    runJournal(board, loadJournal(journal->id), Journal::Applying);
}

Failure nothingToRollBack()
{
    return {
        Failure::Invalid, Tr::tr("This board has no change to roll back."),
        Tr::tr("A board is known by its MAC; an image by its path, bootloader and apps. Any automatic backup can still "
               "be exported.")};
}

void rollback(Board &board)
{
    const ExclusiveUse boardUse(boardLockName(board));
    board.refresh();
    const std::optional<Recognised> change = findLastChange(board);
    if (!change)
        throw nothingToRollBack();
    const ExclusiveUse use(change->journal.id);
    for (const UntouchedRange &each : change->journal.untouched) {
        if (each.kind == UntouchedRange::Resized && !change->isExact && !isUnchanged(board, each)) {
            throw Failure(Failure::Refused,
                          Tr::tr("The resized partition at %1 has been written since, and the backup does not hold it.")
                              .arg(hexText(each.range.offset)),
                          Tr::tr("Apply the old table instead, which carries the newer data over."));
        }
    }
    if (holdsNewerData(board, *change)) {
        rollBackOverNewerData(board, change->journal);
        return;
    }
    // What the change left alone may be newer, and a rollback that is cut off has to know the board again by it.
    Journal journal = loadJournal(change->journal.id);
    if (!change->isExact) {
        journal.untouched = digestUntouched(board, journal.sectors, journal.untouched);
        saveJournal(journal);
    }
    runJournal(board, journal, Journal::RollingBack);
}

} // namespace esparted
