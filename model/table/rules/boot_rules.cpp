#include "model/table/rules/rules.h"

#include <QMap>

#include <algorithm>

namespace esparted::rules {
namespace {

bool isBootable(const Partition &partition)
{
    return partition.isOtaSlot() ||
           (partition.isApp() && (partition.subtype == subtype::factory || partition.subtype == subtype::test));
}

void checkRepeatedSubtypes(const Rows &apps, Table &table)
{
    QMap<quint8, const Row *> seen;
    for (const Row &row : apps) {
        if (const Row *first = seen.value(row.partition.subtype)) {
            table.report(problem::otaSlotDuplicate, row, Field::Subtype,
                         Tr::tr("'%1' and '%2' are both %3. The bootloader and the firmware would each pick another.")
                             .arg(nameOf(*first), nameOf(row), subtypeName(type::app, row.partition.subtype)));
        } else {
            seen.insert(row.partition.subtype, &row);
        }
    }
}

void checkSlotNumbers(const Rows &otaSlots, Table &table)
{
    QMap<int, const Row *> byNumber;
    for (const Row &row : otaSlots)
        byNumber.insert(row.partition.subtype - subtype::ota0, &row);
    int expected = 0;
    for (const auto &[number, row] : byNumber.asKeyValueRange()) {
        if (number != expected) {
            table.report(problem::otaSlotGap, *row, Field::Subtype,
                         Tr::tr("There is no ota_%1. ESP-IDF counts the slots from ota_0 up to the first gap, so an "
                                "update cannot select '%2'.")
                             .arg(QString::number(expected), nameOf(*row)));
            return;
        }
        ++expected;
    }
}

void checkSlotSizes(const Rows &otaSlots, Table &table)
{
    const auto size = [](const Row &row) { return row.partition.size; };
    const auto [smallest, largest] = std::ranges::minmax_element(otaSlots, {}, size);
    if (size(*smallest) != size(*largest)) {
        table.report(
            problem::otaSlotsUnequal, *smallest, Field::Size,
            Tr::tr("'%1' is smaller than '%2', so an update may not fit.").arg(nameOf(*smallest), nameOf(*largest)));
    }
}

} // namespace

void checkBooting(const Rows &rows, Table &table)
{
    const Rows apps = rowsWhere(rows, isBootable);
    const Rows otaSlots = rowsWhere(rows, &Partition::isOtaSlot);
    checkRepeatedSubtypes(apps, table);
    for (const Row &row : apps) {
        if (row.partition.end() > appAddressLimit) {
            table.report(problem::appAbove16mb, row, Field::Offset,
                         Tr::tr("'%1' reaches past 16 MB. Code runs from there only on some chips, with the "
                                "bootloader's experimental 32-bit addressing.")
                             .arg(nameOf(row)));
        }
    }
    if (!otaSlots.isEmpty())
        checkSlotSizes(otaSlots, table);
    if (!seesAllRows(rows, table))
        return;

    checkSlotNumbers(otaSlots, table);
    if (table.rows.isEmpty())
        table.report(problem::noApp, Tr::tr("The table has no partitions, so the board has nothing to boot."));
    else if (apps.isEmpty())
        table.report(problem::noApp, Tr::tr("There is no factory, OTA or test app, so the board has nothing to boot."));
    // Arduino's tables keep otadata in any case, because every upload writes there.
    const Rows otadata = dataRows(rows, subtype::otadata);
    if (!otadata.isEmpty() && !apps.isEmpty() && otaSlots.isEmpty() && table.settings.profile != Profile::Arduino) {
        table.report(problem::otaNoSlot, otadata.first(), Field::Subtype,
                     Tr::tr("There is otadata but no OTA slot, so an update has nowhere to go."));
    }
    // A lone slot boots without otadata, and has no other app to switch to.
    if (!otaSlots.isEmpty() && apps.size() > 1 && otadata.isEmpty()) {
        table.report(
            problem::otadataMissing, otaSlots.first(), Field::Subtype,
            Tr::tr("There are OTA slots but no otadata partition, so an update can never be selected to boot."));
    }
}

} // namespace esparted::rules
