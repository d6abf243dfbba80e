#pragma once

#include "model/table/table_file.h"

namespace esparted {

/// The layout of a table that ships with Arduino, by its file name without ".csv". Empty if there is none.
Partitions arduinoTable(const QString &name);

/// The table behind an entry of the IDE's menu, as in "PartitionScheme=fatflash". Most are named alike.
QString arduinoTableOfScheme(const QString &scheme);

/// The names of all those tables.
QStringList arduinoTableNames();

/// Whether a file outside any project is Arduino's: it has the layout of a table that ships with Arduino, or is an
/// edited copy that kept the file's name and Arduino's name for the app.
bool isArduinoTable(const QString &path, const TableFile &file);

} // namespace esparted
