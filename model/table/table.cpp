#include "model/table/table.h"

#include <algorithm>

namespace esparted {

Partitions Table::partitions() const
{
    Partitions all;
    all.reserve(rows.size());
    for (const Row &row : rows)
        all.append(row.partition);
    return all;
}

int Table::indexOf(int rowId) const
{
    const auto found = std::ranges::find(rows, rowId, [](const Row &row) { return row.partition.id; });
    return found == rows.end() ? -1 : static_cast<int>(found - rows.begin());
}

void Table::report(const Problem &problem, const Row &row, Field field, const QString &message)
{
    diagnostics.append({&problem, message, row.line, row.partition.id, row.partition.name, field});
}

void Table::report(const Problem &problem, const QString &message, int line)
{
    diagnostics.append({.problem = &problem, .message = message, .line = line});
}

} // namespace esparted
