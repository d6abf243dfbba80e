#include "device/journal/runner.h"

#include "device/flash/flash_reader.h"
#include "device/journal/flash_writer.h"
#include "device/journal/recognition.h"
#include "model/contents/otadata.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QScopeGuard>
#include <QSet>

#include <algorithm>

namespace esparted {
namespace {

/// Each different sector from before and after the change, once. None is read that the plan itself holds.
QByteArray collectSectors(Board &board, const SectorPlan &plan)
{
    constexpr qint64 readStep = 64 * KB;
    QSet<QByteArray> held{blankSectorDigest()};
    QByteArray bytes;
    bytes.reserve(2 * plan.sectors.size() * sectorSize);
    const auto keep = [&](const QByteArray &digest, QByteArrayView sector) {
        if (md5Of(sector) != digest)
            throw boardHasChanged();
        if (!held.contains(digest))
            bytes += sector;
        held.insert(digest);
    };
    const auto keepPlanned = [&](bool withCopies) {
        for (const PlannedSector &sector : plan.contents) {
            if (!held.contains(sector.digest) && (withCopies || !sector.copyOf))
                keep(sector.digest, sector.bytes(board.reader()));
        }
    };
    keepPlanned(false);
    SectorDigests missing = digestsOf(plan.sectors, &SectorChange::before);
    missing.removeIf([&](SectorDigests::iterator sector) { return held.contains(*sector); });
    board.progress().begin(Tr::tr("Backing up"), missing.size() * sectorSize);
    for (const Range &run : rangesOf(missing)) {
        for (const Range &piece : piecesOf(run, readStep)) {
            const QByteArray read = board.reader().read(piece);
            for (qint64 at = 0; at < piece.size; at += sectorSize)
                keep(missing.value(piece.offset + at), slice(read, at, sectorSize));
        }
    }
    keepPlanned(true);
    return bytes;
}

/// The rows that a change writes into, where it leaves the table alone.
Ranges rowsWritten(const BoardInfo &info, const SectorPlan &plan)
{
    const Ranges written = rangesOf(plan.sectors);
    Ranges rows;
    Ranges covered;
    for (const Partition &row : info.table.partitions) {
        if (!row.isPrimary() && row.end() <= info.flashSize && without({row.range()}, written) != Ranges{row.range()}) {
            rows << row.range();
            covered << sectorsAround(row.range());
        }
    }
    return without(written, covered).isEmpty() ? rows : Ranges();
}

void markUndoneChange(const Journal &journal)
{
    if (!journalIds().contains(journal.undoes))
        return;
    Journal undone = loadJournal(journal.undoes);
    undone.state = journal.state == Journal::Applied ? Journal::RolledBack : Journal::Applied;
    saveJournal(undone);
}

Failure withRecoveryHint(const Failure &failure, const Journal &journal)
{
    return {failure.kind(), failure.message(),
            journal.kind == ChangeKind::Layout
                ? Tr::tr("The data is safe in a backup. Connect again to finish the change ('resume') or to undo "
                         "it ('rollback').")
                : Tr::tr("The data is safe in a backup. Connect again to finish the change ('resume') or to take it "
                         "back ('undo').")};
}

} // namespace

QString boardLockName(const Board &board)
{
    return board.info().flash.location;
}

Failure boardHasChanged()
{
    return {Failure::Refused, Tr::tr("The board no longer matches the plan, so nothing was written."),
            Tr::tr("Make the plan again.")};
}

Journal storeJournal(Board &board, const Plan &plan, Journal journal, std::optional<ExclusiveUse> &use)
{
    const BoardInfo &info = board.info();
    const SectorPlan &sectors = *plan.sectorPlan;
    journal.id = newJournalId();
    journal.created = QDateTime::currentDateTimeUtc();
    journal.description = plan.description;
    journal.kind = plan.kind;
    journal.board = info.name();
    journal.flashSize = info.flashSize;
    journal.table = sectors.table;
    if (sectors.formerTableOffset != sectors.table.offset)
        journal.formerTableOffset = sectors.formerTableOffset;
    journal.guardsTable = sectors.guardsTable;
    journal.rows = rowsWritten(info, sectors);
    journal.sectors = sectors.sectors;
    journal.untouched = sectors.reliedOn;
    journal.untouched = digestUntouched(board, journal);
    use.emplace(journal.id);

    auto removeHalfJournal = qScopeGuard([&] {
        QFile::remove(journalPath(journal.id));
        QFile::remove(sectorsPath(journal.id));
    });
    writeFile(sectorsPath(journal.id), collectSectors(board, sectors), Access::OwnerOnly);
    const SectorFile readBack(journal);
    saveJournal(journal);
    removeHalfJournal.dismiss();
    // The list is short, and a few sectors must not push a whole flash off it.
    if (constexpr qint64 worthKnowing = 64 * KB; QFileInfo(sectorsPath(journal.id)).size() >= worthKnowing)
        KnownSectors::remember(sectorsPath(journal.id));
    return journal;
}

void runJournal(Board &board, Journal journal, Journal::State direction)
{
    SectorFile file(journal);
    const bool isForward = direction == Journal::Applying;
    if (std::exchange(journal.state, direction) != direction)
        saveJournal(journal);
    FlashGoal goal{.digests = digestsOf(journal.sectors, isForward ? &SectorChange::after : &SectorChange::before)};
    if (journal.guardsTable)
        goal.guardedTables = {journal.formerTable().offset, journal.table.offset};
    if (!isForward)
        std::ranges::reverse(goal.guardedTables);
    goal.sector = [&](qint64 offset) { return file.sector(goal.digests.value(offset)); };
    // An app is selected only once it is whole, and no longer while it is taken away.
    if (const std::optional<Partition> otadata = BootSlots(board.info().table.partitions).otadata())
        (isForward && journal.undoes.isEmpty() ? goal.late : goal.early) << sectorsAround(otadata->range());
    goal.late << Range{0, journal.table.offset};
    try {
        makeFlashEqual(board, goal);
    } catch (const Failure &failure) {
        if (board.info().flash.isImageFile)
            throw;
        throw withRecoveryHint(failure, journal);
    }
    journal.state = isForward ? Journal::Applied : Journal::RolledBack;
    markUndoneChange(journal);
    saveJournal(journal);
    refreshAfterChange(board);
}

void runNewJournal(Board &board, const Journal &journal)
{
    try {
        runJournal(board, journal, Journal::Applying);
    } catch (const Failure &) {
        // An image that was not replaced has nothing to recover from.
        const auto first = std::ranges::find_if(journal.sectors, &SectorChange::differs);
        if (board.info().flash.isImageFile && first != journal.sectors.end() &&
            board.flash().digest(first->offset, sectorSize) != first->after)
            removeJournalFiles(journal.id);
        throw;
    }
    pruneJournals();
}

} // namespace esparted
