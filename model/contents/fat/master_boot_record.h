#pragma once

#include "model/contents/byte_source.h"
#include "model/contents/fat/layout.h"

namespace esparted::fat {

constexpr qint64 masterBootRecordSize = 512;

/// The first partition of a PC's partition table, which FatFs writes unless it is told not to.
struct MasterBootRecord {
    qint64 firstSector = 0;
};

/// Other contents cost one read of two bytes.
std::optional<MasterBootRecord> readMasterBootRecord(ByteSource &source, qint64 offset);

/// Throws Failure::Invalid if it lists more, since their files would be overlooked.
void requireSinglePartition(QByteArrayView record);

/// Makes the record's partition as large as the volume.
void putPartitionSize(QByteArray &record, const Geometry &geometry);

} // namespace esparted::fat
