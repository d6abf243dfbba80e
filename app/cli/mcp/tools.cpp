#include "app/cli/mcp/tools.h"

#include "app/cli/files/table_options.h"
#include "device/board/board_json.h"
#include "device/journal/apply.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/table/generate/generator_json.h"
#include "model/table/generate/recipe.h"
#include "model/table/numbers.h"

#include <QJsonArray>
#include <QScopeGuard>

// Programs read these texts, so none is translated.
namespace esparted::cli {
namespace {

constexpr const char *defaultFlashSize = "4MB";
constexpr const char *defaultAppSize = "1MB";

QString textArgument(const QJsonObject &arguments, const QString &name, const QString &fallback = {})
{
    const QJsonValue value = arguments[name];
    if (value.isUndefined() || value.isNull())
        return fallback;
    if (!value.isString() && !value.isDouble())
        throw Failure(Failure::Invalid, QString("'%1' must be a string.").arg(name));
    return value.toVariant().toString();
}

QJsonObject createOtaTool(const QJsonObject &arguments)
{
    TableSettings settings;
    settings.flashSize = requireFlashSize(textArgument(arguments, "flash_size", defaultFlashSize), "flash_size");
    return otaJson(otaDesign(requireNumber(textArgument(arguments, "app_size", defaultAppSize), "app_size"), settings));
}

QJsonObject customTool(const QJsonObject &arguments)
{
    if (!arguments["partition_config"].isObject())
        throw Failure(Failure::Invalid, "'partition_config' must be an object.");
    return generatedJson(customDesign(arguments["partition_config"].toObject(), {}));
}

QJsonObject analyzeTool(const QJsonObject &arguments)
{
    const QString port = textArgument(arguments, "port");
    if (port.isEmpty())
        throw Failure(Failure::Invalid, "'port' is required.", "Give a serial port or socket://HOST:PORT.");
    Progress progress;
    Board board(Target{.port = port}, progress);
    const auto release = qScopeGuard([&] { board.release(); });
    return analyzeJson(board, unfinishedJournal(board).value_or(JournalInfo()).id);
}

QJsonObject textSchema(const QString &description, const QString &fallback = {})
{
    QJsonObject schema{{"type", "string"}, {"description", description}};
    if (!fallback.isEmpty())
        schema["default"] = fallback;
    return schema;
}

QJsonObject objectSchema(const QJsonObject &properties, const QStringList &required)
{
    QJsonObject schema{{"type", "object"}, {"properties", properties}};
    if (!required.isEmpty())
        schema["required"] = QJsonArray::fromStringList(required);
    return schema;
}

QJsonObject partitionConfigSchema()
{
    const QJsonObject flag{{"type", "boolean"}};
    const QJsonObject entry = objectSchema({{"name", textSchema("At most 15 characters.")},
                                            {"type", textSchema("app or data.")},
                                            {"subtype", textSchema("Such as factory, ota_0, ota, nvs or littlefs.")},
                                            {"size", textSchema("Such as 64K, 1MB or 0x10000.")},
                                            {"offset", textSchema("Calculated if it is left out.")},
                                            {"encrypted", flag},
                                            {"readonly", flag}},
                                           {"name", "type", "subtype", "size"});
    return objectSchema({{"partitions", QJsonObject{{"type", "array"}, {"items", entry}}}}, {"partitions"});
}

} // namespace

QJsonObject McpTool::declaration() const
{
    QJsonObject schema = objectSchema(parameters, required);
    schema["additionalProperties"] = false;
    const QJsonObject hints{
        {"readOnlyHint", !restartsBoard}, {"destructiveHint", false}, {"openWorldHint", restartsBoard}};
    return {{"name", name}, {"description", description}, {"inputSchema", schema}, {"annotations", hints}};
}

QJsonObject McpTool::call(const QJsonObject &arguments) const
{
    try {
        // A misspelt name would silently get the default.
        for (const QString &key : arguments.keys()) {
            if (!parameters.contains(key)) {
                throw Failure(Failure::Invalid, QString("There is no parameter '%1'.").arg(plainText(key)),
                              QString("Use: %1.").arg(parameters.keys().join(", ")));
            }
        }
        QJsonObject result = run(arguments);
        result["success"] = !result.contains("errors");
        return result;
    } catch (const Failure &failure) {
        return {{"success", false},
                {"errors", QJsonArray::fromStringList(failure.message().split('\n', Qt::SkipEmptyParts))}};
    }
}

QList<McpTool> mcpTools()
{
    return {
        {.name = "esp_partition_create_ota",
         .description = "Generates an ESP-IDF partition table as CSV, with two OTA app slots, NVS, OTA data and PHY "
                        "data. SPIFFS gets the flash that is left.",
         .parameters = {{"flash_size", textSchema("The whole flash, such as 4MB, 8MB or 16MB.", defaultFlashSize)},
                        {"app_size", textSchema("Each app slot, such as 1MB or 1536K.", defaultAppSize)}},
         .run = createOtaTool},
        {.name = "esp_partition_custom",
         .description = "Generates and validates an ESP-IDF partition table as CSV from a list of partitions. Missing "
                        "offsets are calculated from 0x9000 on, with apps aligned to 64 KB.",
         .parameters = {{"partition_config", partitionConfigSchema()}},
         .required = {"partition_config"},
         .run = customTool},
        {.name = "esp_partition_analyze",
         .description = "Reads the partition table and the app headers of a connected ESP32-family board or QEMU. It "
                        "writes nothing to the flash, but restarts the board.",
         .parameters = {{"port", textSchema("A serial port, socket://HOST:PORT or rfc2217://HOST:PORT.")}},
         .required = {"port"},
         .restartsBoard = true,
         .run = analyzeTool},
    };
}

} // namespace esparted::cli
