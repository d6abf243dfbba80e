#pragma once

#include "model/table/csv/csv_edit.h"
#include "model/table/layout/layout.h"
#include "model/table/rules/check.h"

#include <QRandomGenerator>

namespace esparted::test {

/// Arduino's default scheme, which fills 4 MB.
inline const QByteArray fullTable = "# Name, Type, SubType, Offset, Size, Flags\n"
                                    "nvs,      data, nvs,      0x9000,   0x5000,\n"
                                    "otadata,  data, ota,      0xe000,   0x2000,\n"
                                    "app0,     app,  ota_0,    0x10000,  0x140000,\n"
                                    "app1,     app,  ota_1,    0x150000, 0x140000,\n"
                                    "spiffs,   data, spiffs,   0x290000, 0x160000,\n"
                                    "coredump, data, coredump, 0x3f0000, 0x10000,\n";

inline Design designFrom(const QByteArray &csv, const TableSettings &settings = {})
{
    return {decodeCsv(csv), settings};
}

inline Layout layoutFrom(const QByteArray &csv, const TableSettings &settings = {.flashSize = 4 * MB})
{
    return layoutOf(checkDesign(designFrom(csv, settings)));
}

inline Partition named(const Partitions &partitions, const QString &name)
{
    for (const Partition &partition : partitions) {
        if (partition.name == name)
            return partition;
    }
    return {};
}

inline Partitions withoutIds(Partitions partitions)
{
    for (Partition &partition : partitions)
        partition.id = 0;
    return partitions;
}

/// The codes of the diagnostics that are at least that grave, with spaces between.
inline QString codesOf(const Table &table, Severity mildest = Severity::Error)
{
    QStringList codes;
    for (const Diagnostic &diagnostic : table.diagnostics) {
        if (diagnostic.severity() <= mildest)
            codes << diagnostic.code();
    }
    return codes.join(' ');
}

/// "name@offset+size" in kilobytes for each partition.
inline QString outline(const Partitions &partitions)
{
    QStringList parts;
    for (const Partition &partition : partitions)
        parts << partition.name + QString("@%1+%2").arg(partition.offset / KB).arg(partition.size / KB);
    return parts.join(' ');
}

template <typename Value>
Value oneOf(QRandomGenerator &random, const QList<Value> &values)
{
    return values[random.bounded(values.size())];
}

/// A valid table with gaps, automatic offsets, comments and mixed spellings, under varied settings.
Design randomDesign(QRandomGenerator &random);

} // namespace esparted::test
