#include "model/table/rules/check.h"

#include "model/table/csv/csv_reader.h"
#include "model/table/csv/spelling.h"
#include "model/table/rules/rules.h"

#include <algorithm>
#include <limits>

namespace esparted {
namespace {

bool checkRange(const Row &row, Table &table)
{
    const Partition &partition = row.partition;
    const Range storable{0, addressSpace};
    if (!storable.contains(partition.offset)) {
        table.report(problem::outOfRange, row, Field::Offset,
                     Tr::tr("The offset of '%1' must lie between 0 and 0xffffffff.").arg(rules::nameOf(row)));
    } else if (partition.size < 0) {
        table.report(problem::outOfRange, row, Field::Size,
                     Tr::tr("'%1' would end at %2, before its start at %3. A negative size is the address to end at.")
                         .arg(rules::nameOf(row), hexText(partition.end()), hexText(partition.offset)));
    } else if (!storable.contains(partition.size)) {
        table.report(problem::outOfRange, row, Field::Size,
                     Tr::tr("The size of '%1' must be below 4 GB.").arg(rules::nameOf(row)));
    } else {
        return true;
    }
    return false;
}

Table withRulesApplied(Table table)
{
    rules::Rows rows;
    for (const Row &row : std::as_const(table.rows)) {
        if (row.readable && checkRange(row, table))
            rows.append(row);
    }
    rules::checkPlacement(rows, table);
    rules::checkNames(rows, table);
    rules::checkDataPartitions(rows, table);
    rules::checkBooting(rows, table);
    rules::checkToolchain(rows, table);
    rules::checkBinaries(rows, table);
    std::ranges::stable_sort(table.diagnostics, {}, [](const Diagnostic &diagnostic) {
        return std::pair(diagnostic.line > 0 ? diagnostic.line : std::numeric_limits<int>::max(),
                         diagnostic.severity());
    });
    return table;
}

} // namespace

Table checkDesign(const Design &design)
{
    Table table = readTable(design);
    checkSpelling(design.text, table);
    return withRulesApplied(std::move(table));
}

Table checkPartitions(const Partitions &partitions, const TableSettings &settings)
{
    Table table{.settings = settings};
    for (const Partition &partition : partitions)
        table.rows.append({.partition = partition});
    return withRulesApplied(std::move(table));
}

} // namespace esparted
