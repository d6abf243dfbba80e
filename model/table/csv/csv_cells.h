#pragma once

#include "model/table/diagnostic.h"

#include <QStringList>

namespace esparted {

struct CsvCell {
    QString value;       ///< Without padding or quotes.
    qsizetype start = 0; ///< Where it stands in the line, with quotes but without padding.
    qsizetype end = 0;
    bool quoted = false;
};

/// One line cut into cells, with where each stands, so that one can be replaced and the rest kept.
struct CsvCells {
    QList<CsvCell> cells;
    QChar separator = u',';
    /// Where a comment starts that stands in the size or flags column, or -1.
    qsizetype commentStart = -1;
    /// What follows the sixth column, which ESP-IDF ignores.
    QString tail;

    QString value(Field field) const { return cells.value(static_cast<int>(field)).value; }
    qsizetype filledCount() const;
    bool hasQuotes() const;
};

/// Reads the line as ESP-IDF does if that gives it a type, and otherwise as a spreadsheet would.
CsvCells splitCells(const QString &line);

/// The line with one cell replaced. Columns that were lined up with spaces stay so, where there is room.
QString withCell(const QString &line, Field field, const QString &value);

/// Expands $NAME and ${NAME} from the environment. Unknown ones stay.
QString expandVariables(const QString &line);

/// Why ESP-IDF's CSV cannot hold the name, or nothing if it can.
QString whyNameIsUnwritable(const QString &name);

/// The name with those characters replaced.
QString writableName(const QString &name);

} // namespace esparted
