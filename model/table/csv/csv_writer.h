#pragma once

#include "model/table/table.h"

namespace esparted {

/// The text that gen_esp32part.py gives for a binary table. Throws Failure::Invalid for a name that would not
/// stay one field.
QByteArray idfCsv(const Partitions &partitions, const ExtraSubtypes &extras);

/// One row in lined-up columns.
QString csvRow(const Partition &partition, const ExtraSubtypes &extras, bool blankOffset = false);

/// A new design of these partitions, which keep their ids. Characters that a CSV cannot hold in a name become '_'.
Design designOf(const Partitions &partitions, TableSettings settings, const QString &title = {});

} // namespace esparted
