#include "model/table/binary_table.h"
#include "model/table/rules/rules.h"

#include <QSet>

#include <algorithm>

namespace esparted::rules {
namespace {

void checkTableOffset(Table &table)
{
    const TableSettings &settings = table.settings;
    const qint64 bootloader = settings.bootloaderOffset().value_or(0);
    if (settings.tableOffset % sectorSize != 0 || settings.tableOffset <= bootloader ||
        settings.firstFreeOffset() > settings.flashEnd()) {
        table.report(problem::badTableOffset,
                     Tr::tr("The table cannot be at %1. It must be on a 4 KB boundary, after the bootloader at %2 and "
                            "inside the flash.")
                         .arg(hexText(settings.tableOffset), hexText(bootloader)));
    }
    if (table.rows.size() > maxTableEntries(settings.md5)) {
        table.report(problem::tooManyEntries, table.rows[maxTableEntries(settings.md5)], Field::None,
                     Tr::tr("The table has %1 entries, but only %2 fit.")
                         .arg(table.rows.size())
                         .arg(maxTableEntries(settings.md5)));
    }
}

/// Factory data that is never erased, such as Zigbee's 1K. A bare "1024" more likely lacks its K.
bool isSmallOnPurpose(const Row &row)
{
    return row.partition.size < sectorSize && row.partition.size % KB == 0 &&
           row.cell(Field::Size) != QString::number(row.partition.size);
}

void checkAlignment(const Row &row, Table &table)
{
    const Partition &partition = row.partition;
    if (const qint64 step = partition.offsetAlignment(); partition.offset % step != 0) {
        table.report(problem::misalignedOffset, row, Field::Offset,
                     Tr::tr("'%1' starts at %2, which is not a multiple of %3. The next such address is %4.")
                         .arg(nameOf(row), hexText(partition.offset), sizeForPeople(step),
                              hexText(alignUp(partition.offset, step))));
    }
    if (const qint64 step = table.settings.appSizeAlignment(); partition.isApp() && partition.size % step != 0) {
        table.report(
            problem::misalignedSize, row, Field::Size,
            Tr::tr("The size of the app '%1' must be a multiple of %2.").arg(nameOf(row), sizeForPeople(step)));
    } else if (partition.size % sectorSize != 0 && !isSmallOnPurpose(row)) {
        table.report(problem::partialSector, row, Field::Size,
                     Tr::tr("'%1' ends inside a 4 KB sector, so firmware cannot erase all of it.").arg(nameOf(row)));
    }
    if (partition.size == 0)
        table.report(problem::emptyPartition, row, Field::Size, Tr::tr("'%1' has no room at all.").arg(nameOf(row)));
    if (const qint64 flashEnd = table.settings.flashEnd(); partition.end() > flashEnd) {
        table.report(problem::exceedsFlash, row, Field::Size,
                     Tr::tr("'%1' ends %2 past the end of the %3 flash.")
                         .arg(nameOf(row), sizeForPeople(partition.end() - flashEnd), sizeForPeople(flashEnd)));
    }
}

/// Returns the ids of the rows that it reports.
QSet<int> checkOverlaps(Rows rows, Table &table)
{
    std::ranges::stable_sort(rows, {}, [](const Row &row) { return row.partition.offset; });
    QSet<int> reported;
    const Row *furthest = nullptr;
    for (const Row &row : std::as_const(rows)) {
        const Partition &partition = row.partition;
        QString message;
        if (!partition.isPrimary() && partition.offset < table.settings.firstFreeOffset()) {
            message = Tr::tr("'%1' starts at %2, but the bootloader and the table take everything below %3.")
                          .arg(nameOf(row), hexText(partition.offset), hexText(table.settings.firstFreeOffset()));
        } else if (furthest != nullptr && partition.offset < furthest->partition.end()) {
            message =
                Tr::tr("'%1' starts at %2, inside '%3', which ends at %4.")
                    .arg(nameOf(row), hexText(partition.offset), nameOf(*furthest), hexText(furthest->partition.end()));
        }
        if (!message.isEmpty()) {
            table.report(problem::overlap, row, Field::Offset, message);
            reported.insert(partition.id);
        }
        if (furthest == nullptr || partition.end() > furthest->partition.end())
            furthest = &row;
    }
    return reported;
}

void checkOrder(const Rows &rows, const QSet<int> &overlapping, Table &table)
{
    const Row *previous = nullptr;
    for (const Row &row : rows) {
        if (row.line == 0 || row.partition.isPrimary())
            continue;
        if (previous != nullptr && row.partition.offset < previous->partition.end() &&
            !overlapping.contains(row.partition.id)) {
            table.report(
                problem::outOfOrder, row, Field::Offset,
                Tr::tr("'%1' lies before '%2' but is listed after it. ESP-IDF needs the rows in address order.")
                    .arg(nameOf(row), nameOf(*previous)));
        }
        previous = &row;
    }
}

void checkUnusedSpace(const Rows &rows, Table &table)
{
    qint64 end = 0;
    for (const Row &row : rows)
        end = qMax(end, row.partition.end());
    const qint64 unused = table.settings.flashSize.value_or(0) - end;
    if (!rows.isEmpty() && !table.hasErrors() && unused > table.settings.flashSize.value_or(0) / 4)
        table.report(problem::unusedSpace, Tr::tr("The last %1 of the flash are not used.").arg(sizeForPeople(unused)));
}

} // namespace

void checkPlacement(const Rows &rows, Table &table)
{
    checkTableOffset(table);
    for (const Row &row : rows)
        checkAlignment(row, table);
    checkOrder(rows, checkOverlaps(rows, table), table);
    checkUnusedSpace(rows, table);
}

} // namespace esparted::rules
