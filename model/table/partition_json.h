#pragma once

#include "model/table/keywords.h"

#include <QJsonArray>
#include <QJsonObject>

namespace esparted {

QJsonObject partitionJson(const Partition &partition, const ExtraSubtypes &extras = {});
QJsonArray partitionsJson(const Partitions &partitions, const ExtraSubtypes &extras = {});

} // namespace esparted
