#include "app/cli/files/file_commands.h"
#include "app/cli/files/table_options.h"
#include "app/cli/frame/console.h"
#include "model/project/advice.h"
#include "model/project/arduino_tables.h"
#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/csv/spelling.h"
#include "model/table/partition_json.h"

#include <QDir>

namespace esparted::cli {
namespace {

QJsonObject describeProject(const Project &project, const TableSettings &settings, const Console &console)
{
    QJsonArray origins;
    for (const SettingOrigin &origin : project.origins) {
        origins.append(QJsonObject{{"setting", origin.setting}, {"value", origin.value}, {"origin", origin.origin}});
        if (!console.wantsJson())
            console.status(plainText(QString("%1: %2 (%3)").arg(origin.setting, origin.value, origin.origin)));
    }
    for (const QString &notice : project.notices)
        console.message(notice);
    const auto orNull = [](const QString &text) { return text.isEmpty() ? QJsonValue() : QJsonValue(text); };
    return {{"kind", project.kind},
            {"folder", project.folder},
            {"chip", orNull(settings.chip != nullptr ? settings.chip->name : "")},
            {"flash_size", orNull(settings.flashSize ? sizeForJson(*settings.flashSize) : QString())},
            {"table", orNull(project.tablePath)},
            {"built_in_table", orNull(project.presetName)},
            {"environment", orNull(project.environment)},
            {"environments", QJsonArray::fromStringList(project.environments)},
            {"other_platforms", QJsonArray::fromStringList(project.otherPlatforms)},
            {"settings", origins}};
}

bool fixSpellings(TableFile &file, const QString &path)
{
    const CsvText fixed = respelled(file.design);
    if (file.binary || fixed == file.design.text)
        return false;
    writeFile(path, encodeCsv(fixed));
    file.design.text = fixed;
    return true;
}

ExitStatus check(const Arguments &arguments, Console &console)
{
    QString input = arguments.operands[0];
    const std::optional<Project> project =
        arguments.has("no-project") && !namesProject(input)
            ? std::nullopt
            : findProject(input, arguments.value("env"), chipNamed(arguments.value("chip")));
    const TableSettings settings = settingsFrom(arguments, project ? project->settings : TableSettings());
    QJsonObject result;
    if (project)
        result["project"] = describeProject(*project, settings, console);

    const bool isProject = namesProject(input);
    TableFile file = isProject ? readProjectTable(*project, settings) : readTableFile(input, settings);
    if (!project && !arguments.has("profile") && isArduinoTable(input, file))
        file.design.settings.profile = Profile::Arduino;
    result["profile"] = file.design.settings.profile == Profile::Arduino ? "arduino" : "idf";
    const QString csvPath = file.binary ? QString() : isProject ? project->tablePath : input;
    if (isProject)
        input = project->tablePath.isEmpty() ? project->presetName : QDir().relativeFilePath(project->tablePath);
    if (arguments.has("fix")) {
        result["fixed"] = fixSpellings(file, input);
        if (result["fixed"].toBool())
            console.status(Tr::tr("Rewrote the spellings in %1.").arg(input));
    }

    Table table = file.checked();
    if (project)
        adviseOnProject(table, *project, csvPath);
    QStringList lines;
    QStringList failures;
    QJsonArray diagnostics;
    for (const Diagnostic &diagnostic : table.diagnostics) {
        lines << diagnosticLine(input, diagnostic);
        diagnostics.append(diagnosticJson(diagnostic));
        if (diagnostic.severity() <= (arguments.has("strict") ? Severity::Warning : Severity::Error))
            failures << lines.last();
    }
    result["partitions"] = partitionsJson(table.partitions(), settings.extraSubtypes);
    result["diagnostics"] = diagnostics;

    const QString summary = Tr::tr("Partitions: %1, errors: %2, warnings: %3.")
                                .arg(table.rows.size())
                                .arg(countOf(table.diagnostics, Severity::Error))
                                .arg(countOf(table.diagnostics, Severity::Warning));
    if (!failures.isEmpty())
        return console.fail(InvalidInput, console.wantsJson() ? failures : QStringList{summary}, result, lines);
    console.succeed(result, lines);
    if (!console.wantsJson())
        console.status(summary);
    return Done;
}

} // namespace

Command checkCommand()
{
    const Options options{
        {"fix", Tr::tr("Rewrite the spellings that ESP-IDF refuses. No partition moves.")},
        {"strict", Tr::tr("Fail on warnings too.")},
        profileOption(),
        chipOption(),
        {"idf", Tr::tr("The ESP-IDF version that must know every keyword."), Option::Value, "VERSION"},
        {"app", Tr::tr("A built app that must fit."), Option::Value, "FILE"},
        {"bootloader", Tr::tr("A built bootloader that must end before the table."), Option::Value, "FILE"},
        {"env", Tr::tr("The environment of platformio.ini to use."), Option::Value, "NAME"},
        {"no-project", Tr::tr("Ignore the project around the file.")},
    };
    return {"check", "IN", Tr::tr("Report every problem of a table or a project."), options + converterOptions(),
            check};
}

} // namespace esparted::cli
