#include "model/project/formats/settings_tree.h"
#include "model/project/readers.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>

namespace esparted::project {
namespace {

QString firstExisting(const Project &project, const QStringList &files)
{
    const auto found =
        std::ranges::find_if(files, [&](const QString &file) { return QFileInfo(project.path(file)).isFile(); });
    return found == files.end() ? files.first() : *found;
}

SettingsTree tomlOf(Project &project, const QString &file)
{
    return parseToml(linesOf(project, file).join('\n').toUtf8(), file);
}

QString cargoConfigFile(const Project &project)
{
    return firstExisting(project, {".cargo/config", ".cargo/config.toml", "../.cargo/config.toml"});
}

/// The runner of the build's target, or else the first that calls espflash.
Setting espflashRunner(Project &project, const SettingsTree &cargo)
{
    if (Setting exact = cargo.value("target/" + cargo.value("build/target").text + "/runner"); exact.isSet())
        return exact;
    QList<Setting> runners;
    for (const auto &[path, value] : cargo.asKeyValueRange()) {
        if (path.startsWith("target/") && path.endsWith("/runner") && value.text.contains("espflash"))
            runners << value;
    }
    if (std::ranges::any_of(runners, [&](const Setting &runner) { return runner.text != runners.first().text; }))
        project.assumptions << Tr::tr("The runners differ. That at %1 was used.").arg(runners.first().origin);
    return runners.value(0);
}

Setting runnerOption(const Setting &runner, const QStringList &names)
{
    const QStringList words =
        runner.text.contains('\n') ? runner.text.split('\n') : QProcess::splitCommand(runner.text);
    for (qsizetype index = 0; index < words.size(); ++index) {
        if (names.contains(words[index].section('=', 0, 0)))
            return {words[index].contains('=') ? words[index].section('=', 1) : words.value(index + 1), runner.origin};
    }
    return {};
}

Setting firstSet(const QList<Setting> &settings)
{
    const auto found = std::ranges::find_if(settings, &Setting::isSet);
    return found == settings.end() ? Setting() : *found;
}

/// espflash makes one app of all the flash, whose size it asks the board for.
void takeEspflashDefault(Project &project)
{
    if (!project.settings.flashSize)
        project.assumptions << Tr::tr(
            "espflash sizes its default table by the board's flash, which is taken to be 4 MB.");
    constexpr qint64 largestApp = 16000 * KB;
    const qint64 appSize = qMin(project.settings.flashSize.value_or(4 * MB) - appAlignment, largestApp);
    takeLayout(project, "espflash",
               {{"nvs", type::data, subtype::nvs, 0x9000, 24 * KB},
                {"phy_init", type::data, subtype::phy, 0xf000, 4 * KB},
                {"factory", type::app, subtype::factory, 0x10000, appSize}},
               "espflash");
}

} // namespace

bool isRustProject(const QString &folder)
{
    Project project{.folder = folder};
    return QFileInfo::exists(project.path("Cargo.toml")) &&
           (QFileInfo::exists(project.path(firstExisting(project, {"espflash.toml", "../espflash.toml"}))) ||
            linesOf(project, cargoConfigFile(project)).join(' ').contains("espflash"));
}

void readRustProject(Project &project)
{
    const SettingsTree cargo = tomlOf(project, cargoConfigFile(project));
    const SettingsTree espflash = tomlOf(project, firstExisting(project, {"espflash.toml", "../espflash.toml"}));
    const Setting runner = espflashRunner(project, cargo);
    if (runner.isSet() && !runner.text.contains("espflash"))
        project.assumptions << notFollowed(runner.origin);
    // The runner's flags win. Before version 4, espflash had these keys at the top.
    const auto option = [&](const QStringList &flags, const QString &key) {
        return firstSet({runnerOption(runner, flags), espflash.value("idf/" + key),
                         espflash.value("idf_format_args/" + key), espflash.value(key)});
    };

    const Setting target = cargo.value("build/target");
    takeChip(project, chipNamed(target.text.section('-', 1, 1)), target.origin);
    const Setting chip =
        firstSet({runnerOption(runner, {"--chip", "-c"}), cargo.value("env/MCU"), cargo.value("env/MCU/value")});
    takeChip(project, chipNamed(chip.text), chip.origin);
    if (const Setting size = option({"--flash-size", "-s"}, "flash/size"); size.isSet())
        takeFlashSize(project, size.text, size.origin);
    if (const Setting offset = option({"--partition-table-offset"}, "partition_table_offset"); offset.isSet()) {
        project.settings.tableOffset = requireNumber(offset.text, offset.origin);
        project.note(Tr::tr("Table offset"), offset.text, offset.origin);
    }

    const Setting table = option({"--partition-table", "-T"}, "partition_table");
    if (table.isSet())
        takeTable(project, table.text, table.origin);
    else
        takeEspflashDefault(project);
    if (runnerOption(runner, {"--partition-table", "-T"}).isSet())
        project.tableChoice = {"--partition-table %1", runner.origin};
    else
        project.tableChoice = {"partition_table = \"%1\"", table.isSet() ? table.origin : "espflash.toml [idf]"};
    if (const Setting bootloader = option({"--bootloader"}, "bootloader"); bootloader.isSet())
        takeBinary(project, bootloader.text, false);
}

} // namespace esparted::project
