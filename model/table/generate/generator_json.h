#pragma once

#include "model/table/table.h"

#include <QJsonObject>

namespace esparted {

/// {"partitions": [{name, type, subtype, size, offset?, encrypted?, readonly?}]}.
/// Throws Failure::Invalid with one line for each bad partition.
Design customDesign(const QJsonObject &config, const TableSettings &settings);

/// Throws Failure::Invalid, naming the place, for bytes that are not one JSON object.
QJsonObject parseJsonObject(const QByteArray &bytes);

// The generators' results, which the command line and the MCP server share.
QJsonObject generatedJson(const Design &design);
QJsonObject otaJson(const Design &design);

} // namespace esparted
