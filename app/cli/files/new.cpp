#include "app/cli/files/file_commands.h"
#include "app/cli/files/table_options.h"
#include "app/cli/frame/console.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/generate/generator_json.h"
#include "model/table/generate/presets.h"
#include "model/table/generate/recipe.h"
#include "model/table/rules/check.h"

#include <QJsonArray>

namespace esparted::cli {
namespace {

ExitStatus listPresets(const Console &console)
{
    QJsonArray presets;
    QList<QStringList> rows;
    for (const Preset &preset : allPresets()) {
        presets.append(
            QJsonObject{{"name", preset.name}, {"title", preset.title}, {"flash_size", sizeForJson(preset.flashSize)}});
        rows.append({preset.name, preset.title});
    }
    return console.succeed({{"presets", presets}}, alignedColumns(rows));
}

Design generate(const Arguments &arguments)
{
    const QString kind = arguments.operands.value(0);
    if (kind.isEmpty() || (kind == "custom") != (arguments.operands.size() == 2) ||
        (kind != "ota" && arguments.has("app-size"))) {
        throw Failure(
            Failure::Invalid,
            Tr::tr("Write 'new ota [--app-size SIZE]', 'new custom CONFIG.json', 'new PRESET' or 'new --list'."));
    }
    TableSettings settings = settingsFrom(arguments);
    if (kind == "custom") {
        const QJsonObject config = parseJsonObject(readFile(arguments.operands[1], maxTextBytes));
        return customDesign(config["partition_config"].toObject(config), settings);
    }
    if (kind != "ota")
        return designFromPreset(presetNamed(kind), settings);
    settings.flashSize = settings.flashSize.value_or(4 * MB);
    return otaDesign(arguments.number("app-size").value_or(MB), settings);
}

ExitStatus makeNew(const Arguments &arguments, Console &console)
{
    if (arguments.has("list"))
        return listPresets(console);
    const Design design = generate(arguments);
    QStringList lines = design.text.plain().split('\n', Qt::SkipEmptyParts);
    if (arguments.has("output")) {
        writeFile(arguments.value("output"), encodeCsv(design.text));
        lines.clear();
    }
    for (const Diagnostic &diagnostic : checkDesign(design).diagnostics) {
        if (!console.wantsJson() && diagnostic.severity() == Severity::Warning)
            console.message(diagnosticLine(arguments.value("output", arguments.operands[0]), diagnostic));
    }
    return console.succeed(arguments.operands[0] == "ota" ? otaJson(design) : generatedJson(design), lines);
}

} // namespace

Command newCommand()
{
    Options options{
        {"list", Tr::tr("Name the presets.")},
        {"app-size", Tr::tr("For 'new ota': the size of each slot (default 1MB)."), Option::Value, "SIZE"},
        {"output", Tr::tr("Write to this file."), Option::Value, "FILE"},
        profileOption(),
    };
    options += converterOptions();
    options.removeIf(
        [](const Option &option) { return option.name.endsWith("verify") || option.name.contains("bootloader"); });
    return {"new", "[ota|custom|PRESET] [CONFIG]", Tr::tr("Generate a layout."), options, makeNew};
}

} // namespace esparted::cli
