#pragma once

#include "device/board/board.h"

#include <QJsonObject>

namespace esparted {

/// A table that the board may have had.
struct EarlierTable {
    Partitions partitions;
    /// For people, such as a backup's path.
    QString origin;
};

struct RescuedRow {
    Partition partition;
    /// What was found there, in sentences.
    QString evidence;
    /// What the bytes do not prove.
    QList<Field> guessed;
};

struct RescuedTable {
    enum Source {
        Present, ///< The board's own table fits all that it holds.
        Backup,
        Remains, ///< What is left of the table, or a copy of it in the flash.
        Preset,
        Contents, ///< No known table fits.
    };

    Source source = Contents;
    /// The backup, the address or the preset's name.
    QString origin;
    /// By address, with ids that count from 1.
    QList<RescuedRow> rows;
    TableSettings settings;
    /// The row that the bootloader would choose, going by the apps' headers; zero if none.
    int bootId = 0;
    /// What the user should know before writing it.
    QStringList notes;

    Partitions partitions() const;
    /// A sentence on where it comes from.
    QString sourceText() const;
};

/// Proposes a table for what the flash holds. Of the `backups`, the first that fits wins. Writes nothing.
/// Throws Failure::Invalid if it finds nothing, or the flash cannot be read.
RescuedTable rescueTable(Board &board, const QList<EarlierTable> &backups);

/// "Guessed: name, size." or empty.
QString guessesText(const RescuedRow &row);

/// With the evidence in a remark above each row.
QByteArray rescueCsv(const RescuedTable &table);
QJsonObject rescueJson(const RescuedTable &table);

} // namespace esparted
