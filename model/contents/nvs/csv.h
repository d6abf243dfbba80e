#pragma once

#include "model/contents/contents.h"

#include <functional>

// The CSV of ESP-IDF's nvs_partition_gen.py, with one addition: under the encoding "escaped(ENCODING)", the row's key
// and value are percent-encoded. It holds what that program cannot take exactly, or what a spreadsheet would run.
namespace esparted::nvs {

/// Gives the bytes of a row of the type "file".
using FileLoader = std::function<QByteArray(const QString &path)>;

/// Takes any encoding that the bytes mark, and commas, semicolons or tabs. Throws Failure::Invalid, with the line.
QList<RawKey> parseKeysCsv(QByteArrayView bytes, const FileLoader &load);

/// The paths of rows of the type "file" start at the current folder, as in nvs_partition_gen.py, or else at the CSV's.
QList<RawKey> readKeysCsv(const QString &path);

enum class Formulas { Escaped, Verbatim };

struct KeysCsv {
    QByteArray bytes;
    QStringList escaped; ///< The paths of the keys at which nvs_partition_gen.py will stop.
};

/// Throws Failure::Invalid for a value that no row can hold.
KeysCsv writeKeysCsv(const QList<RawKey> &keys, Formulas formulas = Formulas::Escaped);

} // namespace esparted::nvs
