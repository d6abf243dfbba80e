#pragma once

#include <QJsonObject>
#include <QStringList>

namespace esparted::cli {

struct McpTool {
    QString name;
    QString description;
    QJsonObject parameters; ///< A JSON Schema for each.
    QStringList required;
    bool restartsBoard = false;
    /// May throw Failure.
    QJsonObject (*run)(const QJsonObject &arguments) = nullptr;

    /// Its entry in tools/list.
    QJsonObject declaration() const;
    /// The result, with "success", and with "errors" if that is false.
    QJsonObject call(const QJsonObject &arguments) const;
};

QList<McpTool> mcpTools();

} // namespace esparted::cli
