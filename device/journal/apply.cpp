#include "device/journal/apply.h"

#include "device/journal/change.h"
#include "device/journal/journal_files.h"
#include "device/journal/recognition.h"
#include "device/plan/guards.h"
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

SectorDigests digestsOf(const QList<SectorChange> &sectors, QByteArray SectorChange::*side)
{
    SectorDigests digests;
    for (const SectorChange &sector : sectors)
        digests.insert(sector.offset, sector.*side);
    return digests;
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
                   .tableOffset = journal.tableOffset};
    goal.sector = [&](qint64 offset) { return file.sector(goal.digests.value(offset)); };
    try {
        changeFlash(board, goal);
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
    journal.landmarks = takeLandmarks(board, journal.sectors, journal.landmarks);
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
                    .landmarks = old.landmarks};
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

void requireLossesAllowed(const Plan &plan, const QStringList &allowedLosses)
{
    QStringList lines;
    QStringList flags;
    for (const PlanStep &step : plan.steps) {
        if (step.fate != PlanStep::Lost || allowedLosses.contains(step.name) || allowedLosses.contains(allLossesName))
            continue;
        lines << step.sentence;
        flags << "--allow-loss " + plainText(step.name);
    }
    flags.removeDuplicates();
    if (!lines.isEmpty()) {
        lines << Tr::tr("Nothing was written. Change the layout, or accept the loss with %1.").arg(flags.join(' '));
        throw Failure(Failure::Refused, lines.join('\n'));
    }
}

void applyPlan(Board &board, const Plan &plan, const QStringList &allowedLosses)
{
    requireLossesAllowed(plan, allowedLosses);
    if (plan.changesNothing())
        return;
    const Blueprint &blueprint = *plan.blueprint;
    const ExclusiveUse use(boardLockName(board));
    board.reader().forget();
    board.progress().begin(Tr::tr("Comparing"));
    requireNoUnfinishedChange(board);
    if (blueprint.board != board.info().name() ||
        presentDigests(board, blueprint.sectors) != digestsOf(blueprint.sectors, &SectorChange::before) ||
        !std::ranges::all_of(blueprint.landmarks, [&](const Landmark &mark) { return isUnchanged(board, mark); }))
        throw boardHasChanged();
    runNewJournal(board,
                  {.description = blueprint.description,
                   .tableOffset = blueprint.tableOffset,
                   .sectors = blueprint.sectors,
                   .landmarks = blueprint.landmarks},
                  [&](const SectorChange &sector) { return composeSector(board.reader(), blueprint, sector.offset); });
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
    for (const Landmark &landmark : change->journal.landmarks) {
        if (landmark.kind == Landmark::Resized && !change->isExact && !isUnchanged(board, landmark)) {
            throw Failure(Failure::Refused,
                          Tr::tr("The resized partition at %1 has been written since, and the backup does not hold it.")
                              .arg(hexText(landmark.range.offset)),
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
        journal.landmarks = takeLandmarks(board, journal.sectors, journal.landmarks);
        saveJournal(journal);
    }
    runJournal(board, journal, Journal::RollingBack);
}

} // namespace esparted
