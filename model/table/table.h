#pragma once

#include "model/table/csv/csv_text.h"
#include "model/table/diagnostic.h"
#include "model/table/table_settings.h"

namespace esparted {

/// What the user made: the text and the settings. Everything else is derived from it.
struct Design {
    CsvText text;
    TableSettings settings;

    bool operator==(const Design &) const = default;
};

struct Row {
    Partition partition;
    int line = 0;      ///< From 1; zero in a binary table.
    QStringList cells; ///< As typed, with variables expanded; empty in a binary table.
    bool autoOffset = false;
    /// False if a cell that places it could not be read. The partition is then a guess, and rules pass it by.
    bool readable = true;

    QString cell(Field field) const { return cells.value(static_cast<int>(field)); }
};

/// A design with its addresses resolved.
struct Table {
    QList<Row> rows;
    TableSettings settings;
    Diagnostics diagnostics;

    Partitions partitions() const;
    bool hasErrors() const { return countOf(diagnostics, Severity::Error) > 0; }
    /// -1 if there is none.
    int indexOf(int rowId) const;

    void report(const Problem &problem, const Row &row, Field field, const QString &message);
    void report(const Problem &problem, const QString &message, int line = 0);
};

} // namespace esparted
