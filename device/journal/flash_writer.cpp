#include "device/journal/flash_writer.h"

#include "device/flash/flash_reader.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QScopeGuard>

namespace esparted {
namespace {

constexpr qint64 largestWrite = 256 * KB;

QByteArray goalBytes(const FlashGoal &goal, Range sectors)
{
    QByteArray bytes;
    for (qint64 at = sectors.offset; at < sectors.end(); at += sectorSize)
        bytes += goal.sector(at);
    return bytes;
}

void writeSectors(Flash &flash, const FlashGoal &goal, const Ranges &sectors)
{
    Ranges blank;
    for (const Range &run : sectors) {
        for (const Range &sector : piecesOf(run, sectorSize)) {
            if (goal.digests.value(sector.offset) == blankSectorDigest())
                blank << sector;
        }
    }
    for (const Range &run : merged(blank))
        flash.erase(run.offset, run.size);
    for (const Range &run : without(sectors, blank)) {
        for (const Range &piece : piecesOf(run, largestWrite))
            flash.write(piece.offset, goalBytes(goal, piece));
    }
}

/// Each write is verified as it is made. This finds one that a later write has damaged, as on a flash that is smaller
/// than it claims.
void verifySectors(Flash &flash, Progress &progress, const FlashGoal &goal, const Ranges &runs)
{
    progress.begin(Tr::tr("Verifying"), totalSize(runs));
    for (const Range &run : runs) {
        for (const Range &piece : piecesOf(run, largestDigest)) {
            if (flash.digest(piece.offset, piece.size) != md5Of(goalBytes(goal, piece))) {
                throw Failure(Failure::Io,
                              Tr::tr("The flash near %1 does not hold what was written.").arg(hexText(piece.offset)),
                              Tr::tr("Check the power supply and the flash size."));
            }
            progress.advance(piece.size);
        }
    }
}

/// In secure download mode nothing can be read or compared, and only writing erases.
void writeUnchecked(Flash &flash, Progress &progress, const FlashGoal &goal)
{
    progress.begin(Tr::tr("Writing"), goal.digests.size() * sectorSize);
    for (const Range &run : rangesOf(goal.digests))
        flash.write(run.offset, goalBytes(goal, run));
}

Ranges differingSectors(FlashReader &reader, Progress &progress, const FlashGoal &goal)
{
    Ranges differing;
    progress.begin(Tr::tr("Comparing"), goal.digests.size() * sectorSize);
    for (const Range &run : rangesOf(goal.digests)) {
        for (const Range &piece : piecesOf(run, largestWrite)) {
            const SectorDigests present = reader.digests({piece});
            for (const auto &[offset, digest] : present.asKeyValueRange()) {
                if (digest != goal.digests.value(offset))
                    differing << sectorAt(offset);
            }
            progress.advance(piece.size);
        }
    }
    return differing;
}

} // namespace

void makeFlashEqual(Board &board, const FlashGoal &goal)
{
    Flash &flash = board.flash();
    FlashReader &reader = board.reader();
    Progress &progress = board.progress();
    const auto cleanUp = qScopeGuard([&] {
        flash.discard();
        reader.forget();
    });
    if (board.info().flash.security.secureDownload) {
        writeUnchecked(flash, progress, goal);
        return;
    }
    Ranges differing = differingSectors(reader, progress, goal);
    if (differing.isEmpty())
        return;
    Ranges tables;
    for (const qint64 offset : goal.guardedTables) {
        if (!tables.contains(sectorAt(offset)))
            tables << sectorAt(offset);
        differing.removeAll(sectorAt(offset));
    }
    if (!differing.isEmpty() || tables.size() > 1) {
        progress.begin(Tr::tr("Writing"), totalSize(differing + tables));
        for (const Range &table : std::as_const(tables))
            flash.erase(table.offset, sectorSize);
        const Ranges notEarly = without(differing, goal.early);
        const Ranges middle = without(notEarly, goal.late);
        for (const Ranges &stage : {without(differing, notEarly), middle, without(notEarly, middle)})
            writeSectors(flash, goal, stage);
        verifySectors(flash, progress, goal, without(rangesOf(goal.digests), tables));
    }
    for (const Range &table : std::as_const(tables)) {
        progress.begin(Tr::tr("Writing the partition table"), sectorSize);
        writeSectors(flash, goal, {table});
    }
    flash.commit();
}

void refreshAfterChange(Board &board)
{
    board.progress().setCancellable(false);
    const auto restore = qScopeGuard([&board] { board.progress().setCancellable(true); });
    try {
        board.refresh();
    } catch (const Failure &failure) {
        const QString message =
            Tr::tr("The change is complete, but the board was not read again: %1").arg(failure.cause());
        board.forgetTable(message);
        board.progress().notice(message);
    }
}

} // namespace esparted
