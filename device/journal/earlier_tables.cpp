#include "device/journal/earlier_tables.h"

#include "device/flash/flash_reader.h"
#include "device/journal/journal_files.h"
#include "model/support/failure.h"

#include <QFileInfo>

#include <algorithm>

namespace esparted {
namespace {

struct DatedTable {
    QDateTime date;
    EarlierTable table;
};

void addTablesOfJournal(const BoardInfo &info, const QString &id, QList<DatedTable> &tables)
{
    const Journal journal = loadJournal(id);
    if (journal.board != info.name())
        return;
    for (const SectorChange &change : journal.sectors) {
        if (change.offset != journal.table.offset)
            continue;
        SectorFile file(journal);
        const bool wasTakenBack = journal.state == Journal::RolledBack;
        for (const QByteArray &digest : {wasTakenBack ? change.before : change.after, change.before}) {
            if (const QByteArray sector = file.sector(digest); startsLikeBinaryTable(sector))
                tables.append({journal.created, {decodeTable(sector).partitions, id}});
        }
    }
}

/// A backup names no board. Its bootloader stands for one, and the rescue compares the rest.
void addTableOfBackup(Board &board, const QString &path, QList<DatedTable> &tables)
{
    const BoardInfo &info = board.info();
    if (info.flash.chip == nullptr || QFileInfo(path).size() != info.flashSize)
        return;
    Progress quiet;
    Board backup({.image = path}, quiet);
    const qint64 bootloader = info.flash.chip->bootloaderOffset;
    if (backup.info().tableState == TableState::Ok &&
        backup.reader().sectorDigest(bootloader) == board.reader().sectorDigest(bootloader))
        tables.append({QFileInfo(path).lastModified(), {backup.info().table.partitions, path}});
}

} // namespace

QList<EarlierTable> earlierTables(Board &board)
{
    if (board.info().flash.security.secureDownload)
        return {};
    QList<DatedTable> dated;
    const auto unlessUnreadable = [](const std::function<void()> &read) {
        try {
            read();
        } catch (const Failure &failure) {
            // A lost link fails the rescue at its next read.
            if (failure.kind() == Failure::Cancelled)
                throw;
        }
    };
    for (const QString &id : journalIds())
        unlessUnreadable([&] { addTablesOfJournal(board.info(), id, dated); });
    for (const QString &path : KnownSectors::recentFiles())
        unlessUnreadable([&] { addTableOfBackup(board, path, dated); });
    std::ranges::stable_sort(dated, std::greater<>(), &DatedTable::date);
    QList<EarlierTable> tables;
    for (const DatedTable &each : std::as_const(dated))
        tables << each.table;
    return tables;
}

} // namespace esparted
