#include "model/table/rules/rules.h"

#include <algorithm>

namespace esparted::rules {
namespace {

void checkOtadata(const Rows &copies, Table &table)
{
    for (const Row &row : copies) {
        if (&row != &copies.first()) {
            table.report(problem::otadataDuplicate, row, Field::Subtype,
                         Tr::tr("'%1' repeats '%2'. There can be only one partition of this subtype.")
                             .arg(nameOf(row), nameOf(copies.first())));
        } else if (row.partition.size != otadataSize) {
            table.report(problem::otadataSize, row, Field::Size,
                         Tr::tr("'%1' must be exactly 8 KB: two sectors, so that a power cut leaves one intact.")
                             .arg(nameOf(row)));
        }
    }
}

void checkNvs(const Rows &stores, Table &table)
{
    for (const Row &row : stores) {
        if (row.partition.size < minWritableNvsSize && !row.partition.isReadOnly()) {
            table.report(
                problem::nvsTooSmall, row, Field::Size,
                Tr::tr("A writable NVS needs at least 12 KB. Enlarge '%1', or flag it readonly.").arg(nameOf(row)));
        }
        if (row.partition.isEncrypted()) {
            table.report(problem::nvsEncryptedFlag, row, Field::Flags,
                         Tr::tr("NVS refuses to open '%1' once flash encryption is on. It encrypts itself, with an "
                                "nvs_keys partition.")
                             .arg(nameOf(row)));
        }
    }
}

void checkFlags(const Row &row, Table &table)
{
    const Partition &partition = row.partition;
    if (partition.isReadOnly() && (partition.isData(subtype::otadata) || partition.isData(subtype::coredump))) {
        table.report(problem::readonlyNotAllowed, row, Field::Flags,
                     Tr::tr("The firmware has to write to '%1', so it cannot be readonly.").arg(nameOf(row)));
    }
    if (const quint32 unknown = partition.flags & ~knownFlags; unknown != 0) {
        table.report(problem::unknownFlagBits, row, Field::Flags,
                     Tr::tr("'%1' has flag bits without a name (%2). ESParted keeps them; ESP-IDF drops them when it "
                            "builds from CSV.")
                         .arg(nameOf(row), hexText(unknown)));
    }
}

} // namespace

void checkDataPartitions(const Rows &rows, Table &table)
{
    checkOtadata(dataRows(rows, subtype::otadata), table);
    checkOtadata(dataRows(rows, subtype::teeOtadata), table);
    for (const Row &row : rows)
        checkFlags(row, table);

    const Rows stores = dataRows(rows, subtype::nvs);
    checkNvs(stores, table);
    const bool hasDefault = std::ranges::any_of(stores, [](const Row &row) { return row.partition.name == "nvs"; });
    // A table without apps is a second one, such as ESP-AT's, and the default NVS is in the first.
    const bool hasApps = !rowsWhere(rows, &Partition::isApp).isEmpty();
    if (!stores.isEmpty() && !hasDefault && hasApps && seesAllRows(rows, table)) {
        table.report(
            problem::noDefaultNvs, stores.first(), Field::Name,
            Tr::tr("No NVS partition is named 'nvs', the one that Wi-Fi, Bluetooth and nvs_flash_init() open."));
    }
}

} // namespace esparted::rules
