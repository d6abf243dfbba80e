#pragma once

#include "model/table/table.h"

namespace esparted {

/// Far above any real table. Each line can cost several diagnostics, so the limit in bytes is not enough.
constexpr int maxTableLines = 10000;

/// A table file of either kind.
struct TableFile {
    /// For a binary file, the same table as text, with the file's MD5 form in its settings.
    Design design;
    /// The entries of a binary file, exactly.
    std::optional<Partitions> binary;

    /// With every diagnostic.
    Table checked() const;
};

/// Throws Failure::Invalid for bytes that are not a table, too many lines, or a damaged binary.
TableFile decodeTableFile(QByteArrayView bytes, const TableSettings &settings);
TableFile readTableFile(const QString &path, const TableSettings &settings);

/// Throws Failure::Invalid with one line for each error, if there is any.
void requireNoErrors(const Table &table, const QString &file);

} // namespace esparted
