#pragma once

#include "model/table/csv/csv_cells.h"
#include "model/table/csv/csv_text.h"

namespace esparted {

enum class LineKind {
    Ignored,        ///< Blank, or a comment.
    EmptyRow,       ///< Separators only.
    UnmarkedText,   ///< A header, a title or a comment that lacks its '#'.
    ShuffledHeader, ///< A header whose columns are not in ESP-IDF's order.
    Row,
};

struct ClassifiedLine {
    LineKind kind = LineKind::Ignored;
    CsvCells cells; ///< With variables expanded.
};

/// One for each line.
QList<ClassifiedLine> classifyLines(const CsvText &text);

} // namespace esparted
