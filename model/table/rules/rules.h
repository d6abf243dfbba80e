#pragma once

#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/problems.h"
#include "model/table/table.h"

namespace esparted::rules {

/// The rows that rules look at: readable, and with addresses that flash can have.
using Rows = QList<Row>;

// Each adds its diagnostics to the table.
void checkPlacement(const Rows &rows, Table &table);
void checkNames(const Rows &rows, Table &table);
void checkDataPartitions(const Rows &rows, Table &table);
void checkBooting(const Rows &rows, Table &table);
void checkToolchain(const Rows &rows, Table &table);
void checkBinaries(const Rows &rows, Table &table);

inline QString nameOf(const Row &row)
{
    constexpr int longestShown = 40;
    return plainText(row.partition.name.left(longestShown));
}

template <typename Test>
Rows rowsWhere(const Rows &rows, Test test)
{
    Rows found;
    for (const Row &row : rows) {
        if (std::invoke(test, row.partition))
            found.append(row);
    }
    return found;
}

inline Rows dataRows(const Rows &rows, quint8 subtype)
{
    return rowsWhere(rows, [subtype](const Partition &partition) { return partition.isData(subtype); });
}

/// What is missing can only be told when no row was passed by.
inline bool seesAllRows(const Rows &rows, const Table &table)
{
    return rows.size() == table.rows.size();
}

} // namespace esparted::rules
