#include "device/journal/recognition.h"

#include "device/flash/flash_reader.h"
#include "device/journal/journal_files.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

/// Only its flash tells such a board from another.
bool isAnonymous(const BoardInfo &info)
{
    return !info.flash.isImageFile && (info.flash.mac.isEmpty() || info.flash.mac == emulatorMac);
}

/// Another dump can be put at an image's path, so there too only the firmware tells the board.
bool isKnownByMac(const BoardInfo &info)
{
    return !isAnonymous(info) && !info.flash.isImageFile;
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

bool couldAllBeTorn(Board &board, const Journal &journal, const SectorChanges &sectors)
{
    if (sectors.isEmpty())
        return true;
    SectorFile file(journal);
    return std::ranges::all_of(sectors, [&](const SectorChange &sector) { return couldBeTorn(board, file, sector); });
}

struct Comparison {
    qsizetype notBefore = 0;
    qsizetype notAfter = 0;
    qsizetype arrived = 0; ///< Sectors that only the change can have made so.
    bool hasOtherApp = false;
    bool hasForeignWrite = false; ///< To a sector that the change never writes.
    SectorChanges neither;
    QList<UntouchedRange::Kind> changedKinds;
    bool hasOldTable = false;
    bool hasNewTable = false;

    bool hasSameFirmware() const
    {
        return !changedKinds.contains(UntouchedRange::Boot) && !changedKinds.contains(UntouchedRange::App);
    }
    qsizetype differences() const { return notAfter + changedKinds.size(); }
};

bool liesInApp(const BoardInfo &info, qint64 offset)
{
    return std::ranges::any_of(info.table.partitions,
                               [offset](const Partition &row) { return row.isApp() && row.range().contains(offset); });
}

Comparison compareWith(Board &board, const Journal &journal)
{
    Comparison result;
    const SectorDigests present = board.reader().digests(rangesOf(journal.sectors));
    for (const SectorChange &sector : journal.sectors) {
        const QByteArray digest = present.value(sector.offset);
        result.notBefore += digest != sector.before ? 1 : 0;
        result.notAfter += digest != sector.after ? 1 : 0;
        result.arrived += digest == sector.after && digest != sector.before ? 1 : 0;
        if (digest != sector.after && sector.after != blankSectorDigest() && liesInApp(board.info(), sector.offset))
            result.hasOtherApp = true;
        if (digest != sector.before && !sector.differs())
            result.hasForeignWrite = true;
        if (digest != sector.before && digest != sector.after && digest != blankSectorDigest())
            result.neither << sector;
    }
    for (const UntouchedRange &each : journal.untouched) {
        if (!isUnchanged(board, each))
            result.changedKinds << each.kind;
    }
    const SectorChange former = journal.formerTable();
    result.hasOldTable = board.reader().sectorDigest(former.offset) == former.before;
    result.hasNewTable = board.reader().sectorDigest(journal.table.offset) == journal.table.after;
    return result;
}

/// Whether an interrupted run can have left the flash like this.
bool isMidway(Board &board, const Journal &journal, const Comparison &found)
{
    // With its table in place the firmware may have run, but the change can go on only if that left it alone.
    if (!journal.guardsTable) {
        return found.hasNewTable && found.hasSameFirmware() && !found.hasForeignWrite &&
               couldAllBeTorn(board, journal, found.neither);
    }
    // No firmware runs while the table is away.
    if (!found.changedKinds.isEmpty())
        return false;
    if (found.notBefore == 0 || found.notAfter == 0)
        return true;
    const SectorChange &table = journal.table;
    if ((found.hasOldTable && journal.formerTable().before != blankSectorDigest()) ||
        (found.hasNewTable && table.after != blankSectorDigest()))
        return false;
    // A real chip's half-erased sector can hold anything, but there the MAC has told the board already.
    const BoardInfo &info = board.info();
    SectorChanges doubtful = found.neither;
    if (isKnownByMac(info)) {
        const bool hasTable = info.tableState == TableState::Ok && info.tableOffset == table.offset;
        doubtful.removeIf([&](const SectorChange &sector) { return sector != table || !hasTable; });
    }
    return couldAllBeTorn(board, journal, doubtful);
}

/// Whether what the change wrote is still where the table says.
bool fitsTable(const BoardInfo &info, const Journal &journal, const Comparison &found)
{
    const auto isRow = [&](const Range &range) {
        return std::ranges::find(info.table.partitions, range, &Partition::range) != info.table.partitions.end();
    };
    return found.hasNewTable || (!journal.rows.isEmpty() && std::ranges::all_of(journal.rows, isRow));
}

/// Whether this is the journal's board after its firmware has run, or after other writes.
bool isSameBoardLater(const BoardInfo &info, const Journal &journal, const Comparison &found)
{
    if (journal.state == Journal::Abandoned)
        return (isKnownByMac(info) || found.hasSameFirmware()) &&
               (journal.guardsTable || fitsTable(info, journal, found));
    if (!isKnownByMac(info))
        return fitsTable(info, journal, found) && found.hasSameFirmware() &&
               (!found.hasOtherApp || (journal.isUnfinished() && !journal.guardsTable));
    return fitsTable(info, journal, found) || (found.hasOldTable && journal.isUnfinished() && found.arrived > 0);
}

bool namesBoard(const Journal &journal, const BoardInfo &info)
{
    if (!info.flash.isImageFile)
        return journal.flashSize == info.flashSize && journal.board == info.name();
    // An image's size follows its bootloader's header, which the change itself may have set.
    if (journal.board == info.name())
        return journal.sectors.last().offset < info.flashSize && journal.table.offset < info.flashSize;
    // A QEMU's flash file, opened as an image, still waits for the change that was cut off in QEMU.
    return info.tableState != TableState::Ok && journal.isUnfinished() && journal.board.endsWith(emulatorMac) &&
           journal.flashSize == info.flashSize;
}

/// Those that name this board and are not taken back, newest first.
QList<Journal> journalsOf(const BoardInfo &info)
{
    QList<Journal> journals = info.flash.security.secureDownload ? QList<Journal>() : readableJournals();
    journals.removeIf(
        [&](const Journal &journal) { return journal.state == Journal::RolledBack || !namesBoard(journal, info); });
    return journals;
}

} // namespace

QList<UntouchedRange> digestUntouched(Board &board, const Journal &journal)
{
    if (isKnownByMac(board.info()) && !journal.guardsTable && journal.kind != ChangeKind::Layout)
        return {};
    Ranges taken = merged(rangesOf(journal.sectors) << sectorAt(journal.table.offset));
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
    take(UntouchedRange::Boot, {0, journal.table.offset});
    for (const UntouchedRange &each : journal.untouched) {
        if (each.kind == UntouchedRange::Resized)
            take(each.kind, each.range);
    }
    for (const Partition &partition : board.info().table.partitions) {
        if (partition.isApp())
            take(UntouchedRange::App, intersection(partition.range(), {0, journal.flashSize}));
    }
    take(UntouchedRange::Data, {0, journal.flashSize});
    return untouched;
}

bool isUnchanged(Board &board, const UntouchedRange &untouched)
{
    board.progress().throwIfCancelled();
    return untouched.range.end() <= board.info().flashSize &&
           board.flash().digest(untouched.range.offset, untouched.range.size) == untouched.digest;
}

QList<JournalInfo> historyOf(const BoardInfo &info)
{
    QList<JournalInfo> history;
    for (const Journal &journal : readableJournals()) {
        if (namesBoard(journal, info))
            history << describeJournal(journal);
    }
    return history;
}

std::optional<Journal> findInterrupted(Board &board)
{
    for (const Journal &journal : journalsOf(board.info())) {
        if (journal.isUnfinished() && isMidway(board, journal, compareWith(board, journal)))
            return journal;
    }
    return std::nullopt;
}

std::optional<Recognised> findLastChange(Board &board)
{
    const BoardInfo &info = board.info();
    std::optional<Recognised> newest;
    for (const Journal &journal : journalsOf(info)) {
        if (journal.isUndo && !journal.isUnfinished())
            continue;
        const Comparison found = compareWith(board, journal);
        if (journal.isUnfinished() && isMidway(board, journal, found))
            return Recognised{journal, true};
        const bool neverBegan = journal.state != Journal::Applied && found.notBefore == 0;
        if (journal.isUndo || neverBegan)
            continue;
        if (isSameBoardLater(info, journal, found)) {
            const Recognised change{journal, found.differences() == 0};
            // Among boards that share a name, an older change that fits exactly is the better evidence.
            if (change.isExact || !isAnonymous(info))
                return change;
            newest = newest.value_or(change);
        } else if (isKnownByMac(info) && journal.state == Journal::Applied) {
            throw Failure(Failure::Refused,
                          Tr::tr("The board's table is no longer the one that its last change (%1) was made for.")
                              .arg(plainText(journal.description)),
                          Tr::tr("'backups export %1 DIR' saves what that change replaced.").arg(journal.id));
        }
    }
    return newest;
}

std::optional<Recognised> findLastLayoutChange(Board &board)
{
    if (const std::optional<Journal> interrupted = findInterrupted(board);
        interrupted && interrupted->kind == ChangeKind::Layout)
        return Recognised{*interrupted, true};
    std::optional<Recognised> best;
    qsizetype fewestDifferences = 0;
    for (const Journal &journal : journalsOf(board.info())) {
        if (journal.kind != ChangeKind::Layout ||
            (!journal.isUnfinished() && board.reader().sectorDigest(journal.table.offset) != journal.table.after))
            continue;
        const Comparison found = compareWith(board, journal);
        if (!isSameBoardLater(board.info(), journal, found) || (best && found.differences() >= fewestDifferences))
            continue;
        fewestDifferences = found.differences();
        best = {journal, fewestDifferences == 0};
        if (best->isExact || !isAnonymous(board.info()))
            break;
    }
    return best;
}

} // namespace esparted
