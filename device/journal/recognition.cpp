#include "device/journal/recognition.h"

#include "device/flash/flash_reader.h"
#include "device/journal/journal_files.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

/// Every QEMU has this MAC, so only its flash tells it from another.
constexpr auto zeroMac = "00:00:00:00:00:00";

bool isAnonymous(const BoardInfo &info)
{
    return !info.flash.isImageFile && (info.flash.mac.isEmpty() || info.flash.mac == zeroMac);
}

/// Programming only clears bits, so a sector that was cut off still has every set bit of its old or its new contents.
bool couldBeTorn(Board &board, SectorFile &file, const SectorChange &sector)
{
    const QByteArray actual = board.reader().read(sectorAt(sector.offset));
    return std::ranges::any_of(QByteArrayList{sector.before, sector.after}, [&](const QByteArray &digest) {
        return std::ranges::equal(actual, file.sector(digest),
                                  [](char has, char full) { return (has & full) == full; });
    });
}

struct Comparison {
    qsizetype notBefore = 0;
    qsizetype notAfter = 0;
    qsizetype arrived = 0; ///< Sectors that only the change can have made so.
    bool hasOtherApp = false;
    QList<SectorChange> neither;
    QList<UntouchedRange::Kind> changedKinds;
    bool hasOldTable = false;
    bool hasNewTable = false;
};

bool liesInApp(const BoardInfo &info, qint64 offset)
{
    return std::ranges::any_of(info.table.partitions,
                               [offset](const Partition &row) { return row.isApp() && row.range().contains(offset); });
}

Comparison compareWith(Board &board, const Journal &journal)
{
    Comparison result;
    Ranges scope;
    for (const SectorChange &sector : journal.sectors)
        scope << sectorAt(sector.offset);
    const SectorDigests present = board.reader().digests(merged(scope));
    for (const SectorChange &sector : journal.sectors) {
        const QByteArray digest = present.value(sector.offset);
        result.notBefore += digest != sector.before ? 1 : 0;
        result.notAfter += digest != sector.after ? 1 : 0;
        result.arrived += digest == sector.after && digest != sector.before ? 1 : 0;
        if (digest != sector.after && sector.after != blankSectorDigest() && liesInApp(board.info(), sector.offset))
            result.hasOtherApp = true;
        if (digest != sector.before && digest != sector.after && digest != blankSectorDigest())
            result.neither << sector;
    }
    for (const UntouchedRange &each : journal.untouched) {
        if (!isUnchanged(board, each))
            result.changedKinds << each.kind;
    }
    const SectorChange &table = journal.sectors.first();
    const QByteArray digest = present.value(table.offset);
    result.hasOldTable = digest == table.before;
    result.hasNewTable = digest == table.after;
    return result;
}

/// Whether an interrupted run can have left the flash like this. No firmware runs while the table is away.
bool isMidway(Board &board, const Journal &journal, const Comparison &found)
{
    if (!found.changedKinds.isEmpty())
        return false;
    if (found.notBefore == 0 || found.notAfter == 0)
        return true;
    const SectorChange &table = journal.sectors.first();
    if ((found.hasOldTable || found.hasNewTable) && board.reader().sectorDigest(table.offset) != blankSectorDigest())
        return false;
    // A real chip's half-erased sector can hold anything, but there the MAC has told the board already.
    const BoardInfo &info = board.info();
    QList<SectorChange> doubtful = found.neither;
    if (!isAnonymous(info) && !info.flash.isImageFile) {
        const bool hasTable = info.tableState == TableState::Ok && info.tableOffset == table.offset;
        doubtful.removeIf([&](const SectorChange &sector) { return sector != table || !hasTable; });
    }
    if (doubtful.isEmpty())
        return true;
    SectorFile file(journal);
    return std::ranges::all_of(doubtful, [&](const SectorChange &sector) { return couldBeTorn(board, file, sector); });
}

/// Whether this is the journal's board after its firmware has run, or after other writes.
bool isSameBoardLater(const BoardInfo &info, const Journal &journal, const Comparison &found)
{
    // Another dump can be put at an image's path, so there too only the firmware tells the board.
    if (isAnonymous(info) || info.flash.isImageFile) {
        return found.hasNewTable && !found.hasOtherApp && !found.changedKinds.contains(UntouchedRange::Boot) &&
               !found.changedKinds.contains(UntouchedRange::App);
    }
    return found.hasNewTable || (found.hasOldTable && journal.isUnfinished() && found.arrived > 0);
}

/// A QEMU's flash file, opened as an image, still waits for the change that was cut off in QEMU.
bool namesBoard(const Journal &journal, const BoardInfo &info)
{
    const bool mayBeQemusFile = info.flash.isImageFile && info.tableState != TableState::Ok && journal.isUnfinished() &&
                                journal.board.endsWith(zeroMac);
    return journal.flashSize == info.flashSize && (journal.board == info.name() || mayBeQemusFile);
}

/// Calls `visit` for each journal that names this board, newest first, until it returns true.
void forJournalsOf(Board &board, const std::function<bool(const Journal &)> &visit)
{
    const BoardInfo &info = board.info();
    if (info.flash.security.secureDownload)
        return;
    for (const QString &id : journalIds()) {
        Journal journal;
        try {
            journal = loadJournal(id);
        } catch (const Failure &) {
            // It names no board. The list of backups shows it as unreadable.
            continue;
        }
        if (namesBoard(journal, info) && visit(journal))
            return;
    }
}

} // namespace

QList<UntouchedRange> digestUntouched(Board &board, const QList<SectorChange> &sectors,
                                      const QList<UntouchedRange> &reliedOn)
{
    Ranges taken;
    for (const SectorChange &sector : sectors)
        taken << sectorAt(sector.offset);
    taken = merged(taken);
    QList<UntouchedRange> untouched;
    const auto take = [&](UntouchedRange::Kind kind, Range range) {
        for (const Range &part : without({intersection(range, {0, board.reader().reach()})}, taken)) {
            for (const Range &piece : piecesOf(part, largestDigest)) {
                board.progress().throwIfCancelled();
                untouched.append({kind, piece, board.flash().digest(piece.offset, piece.size)});
            }
            taken << part;
        }
    };
    take(UntouchedRange::Boot, {0, sectors.first().offset});
    for (const UntouchedRange &each : reliedOn) {
        if (each.kind == UntouchedRange::Resized)
            take(each.kind, each.range);
    }
    for (const Partition &partition : board.info().table.partitions) {
        if (partition.isApp())
            take(UntouchedRange::App, partition.range());
    }
    take(UntouchedRange::Data, {0, board.info().flashSize});
    return untouched;
}

bool isUnchanged(Board &board, const UntouchedRange &each)
{
    board.progress().throwIfCancelled();
    return board.flash().digest(each.range.offset, each.range.size) == each.digest;
}

std::optional<Journal> findInterrupted(Board &board)
{
    std::optional<Journal> interrupted;
    forJournalsOf(board, [&](const Journal &journal) {
        if (journal.isUnfinished() && isMidway(board, journal, compareWith(board, journal)))
            interrupted = journal;
        return interrupted.has_value();
    });
    return interrupted;
}

std::optional<Recognised> findLastChange(Board &board)
{
    if (const std::optional<Journal> interrupted = findInterrupted(board))
        return Recognised{*interrupted, true};
    std::optional<Recognised> best;
    qsizetype fewestDifferences = 0;
    forJournalsOf(board, [&](const Journal &journal) {
        if (journal.state == Journal::RolledBack)
            return false;
        const QByteArray table = board.reader().sectorDigest(journal.tableOffset);
        if (table != journal.sectors.first().after && !journal.isUnfinished())
            return false;
        const Comparison found = compareWith(board, journal);
        const qsizetype differences = found.notAfter + found.changedKinds.size();
        if (!isSameBoardLater(board.info(), journal, found) || (best && differences >= fewestDifferences))
            return false;
        best = {journal, differences == 0};
        fewestDifferences = differences;
        return differences == 0 || !isAnonymous(board.info());
    });
    return best;
}

} // namespace esparted
