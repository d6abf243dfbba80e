#pragma once

#include "model/table/table.h"

namespace esparted {

/// Resolves the rows as ESP-IDF does. Reports what cannot be read, but applies no rules.
Table readTable(const Design &design);

/// Takes the flags in any letter case, joined by ':', '|' or spaces. Nothing if one is unknown.
std::optional<quint32> parseFlags(const QString &text);

/// Flag bits that have no name are kept in a seventh column, which ESP-IDF ignores.
QString flagBitsRemark(quint32 flags);

/// Whether the type, and not the cell, decides the value.
bool hasImpliedOffset(const Partition &partition);
bool hasImpliedSize(const Partition &partition);

} // namespace esparted
