#pragma once

#include "model/table/table.h"

namespace esparted {

/// Reports each line that we can read and ESP-IDF would refuse.
void checkSpelling(const CsvText &text, Table &table);

/// The same table in spellings that ESP-IDF takes. Comments stay, and sound lines keep their bytes.
CsvText respelled(const Design &design);

} // namespace esparted
