#include "model/table/partition_json.h"

#include "model/support/format.h"

namespace esparted {

QJsonObject partitionJson(const Partition &partition, const ExtraSubtypes &extras)
{
    return {{"name", partition.name},
            {"type", typeName(partition.type)},
            {"subtype", subtypeName(partition.type, partition.subtype, extras)},
            {"offset", hexText(partition.offset)},
            {"size", sizeForJson(partition.size)},
            {"size_bytes", partition.size},
            {"encrypted", partition.isEncrypted()},
            {"readonly", partition.isReadOnly()}};
}

QJsonArray partitionsJson(const Partitions &partitions, const ExtraSubtypes &extras)
{
    QJsonArray array;
    for (const Partition &partition : partitions)
        array.append(partitionJson(partition, extras));
    return array;
}

} // namespace esparted
