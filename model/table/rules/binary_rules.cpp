#include "model/table/rules/rules.h"

#include <algorithm>

namespace esparted::rules {
namespace {

void checkAppFits(const Rows &apps, qint64 appSize, Table &table)
{
    const auto size = [](const Row &row) { return row.partition.size; };
    const auto [smallest, largest] = std::ranges::minmax_element(apps, {}, size);
    if (size(*largest) < appSize) {
        table.report(problem::appTooLarge, *largest, Field::Size,
                     Tr::tr("The app (%1) fits no app partition. The largest, '%2', is %3 too small.")
                         .arg(sizeForPeople(appSize), nameOf(*largest), sizeForPeople(appSize - size(*largest))));
        return;
    }
    for (const Row &row : apps) {
        if (size(row) < appSize) {
            table.report(problem::appFitsSome, row, Field::Size,
                         Tr::tr("The app (%1) does not fit '%2'.").arg(sizeForPeople(appSize), nameOf(row)));
        }
    }
    // ESP-IDF's build warns below five per cent.
    if (const qint64 spare = size(*smallest) - appSize; spare >= 0 && spare * 20 < size(*smallest)) {
        table.report(problem::appNearlyFull, *smallest, Field::Size,
                     Tr::tr("The app leaves only %1 free in '%2'.").arg(sizeForPeople(spare), nameOf(*smallest)));
    }
}

} // namespace

void checkBinaries(const Rows &rows, Table &table)
{
    const TableSettings &settings = table.settings;
    const Rows apps =
        rowsWhere(rows, [](const Partition &partition) { return partition.isApp() && !partition.isTee(); });
    if (settings.app && !apps.isEmpty())
        checkAppFits(apps, settings.app->size, table);
    else if (settings.app && seesAllRows(rows, table))
        table.report(problem::appTooLarge, Tr::tr("There is no app partition to hold the app."));

    const qint64 bootloaderEnd =
        settings.bootloaderOffset().value_or(0) + settings.bootloader.value_or(BuiltBinary()).size;
    if (settings.bootloader && bootloaderEnd > settings.tableOffset) {
        table.report(problem::bootloaderTooLarge,
                     Tr::tr("The bootloader ends at %1, past the table at %2. Move the table to %3 or later.")
                         .arg(hexText(bootloaderEnd), hexText(settings.tableOffset),
                              hexText(alignUp(bootloaderEnd, sectorSize))));
    }
}

} // namespace esparted::rules
