#include "model/project/formats/settings_tree.h"
#include "model/project/readers.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QDir>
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

/// "" for the project's folder, then "../" and so on up to the root.
QStringList foldersUpwards(const Project &project)
{
    QStringList folders{QString()};
    for (QDir folder(project.folder); folder.cdUp();)
        folders << folders.last() + "../";
    return folders;
}

/// Those that exist, the nearest first.
QStringList cargoConfigFiles(const Project &project)
{
    QStringList files;
    for (const QString &folder : foldersUpwards(project)) {
        const QString file = firstExisting(project, {folder + ".cargo/config", folder + ".cargo/config.toml"});
        if (QFileInfo(project.path(file)).isFile())
            files << file;
    }
    return files;
}

SettingsTree cargoConfig(Project &project)
{
    SettingsTree config;
    for (QStringList files = cargoConfigFiles(project); !files.isEmpty();)
        config.insert(tomlOf(project, files.takeLast()));
    return config;
}

/// Of a list, the one for an Espressif chip.
Setting buildTarget(const SettingsTree &cargo)
{
    static const QRegularExpression espressif("^(xtensa|riscv32)");
    const Setting targets = cargo.value("build/target");
    return {targets.text.split('\n').filter(espressif).value(0), targets.origin};
}

/// The runner of the build's target, or else the first that may apply to it.
Setting runnerFor(Project &project, const SettingsTree &cargo, const QString &target)
{
    if (Setting exact = cargo.value("target/" + target + "/runner"); exact.isSet())
        return exact;
    static const QRegularExpression architecture(R"re(^cfg\(\s*target_arch\s*=\s*"(\w+)"\s*\)$)re");
    QList<Setting> runners;
    for (const auto &[path, value] : cargo.asKeyValueRange()) {
        const QString condition = path.section('/', 1, -2);
        const bool mayApply = target.isEmpty() || (condition.startsWith("cfg(") &&
                                                   target.startsWith(architecture.match(condition).captured(1)));
        if (path.startsWith("target/") && path.endsWith("/runner") && mayApply)
            runners << value;
    }
    std::stable_partition(runners.begin(), runners.end(),
                          [](const Setting &runner) { return runner.text.contains("espflash"); });
    if (std::ranges::any_of(runners, [&](const Setting &runner) { return runner.text != runners.first().text; }))
        project.assumptions << Tr::tr("The runners differ. That at %1 was used.").arg(runners.first().origin);
    return runners.value(0);
}

Setting runnerOption(const Setting &runner, const QStringList &names)
{
    const QStringList words =
        runner.text.contains('\n') ? runner.text.split('\n') : QProcess::splitCommand(runner.text);
    for (qsizetype index = 0; index < words.size(); ++index) {
        const QString &word = words[index];
        if (names.contains(word.section('=', 0, 0)))
            return {word.contains('=') ? word.section('=', 1) : words.value(index + 1), runner.origin};
        if (names.contains(word.left(2)))
            return {word.mid(2), runner.origin};
    }
    return {};
}

/// One flash setting that espflash cannot read makes it pass over the whole file, without a word.
SettingsTree espflashConfig(Project &project)
{
    SettingsTree config = tomlOf(project, firstExisting(project, {"espflash.toml", "../espflash.toml"}));
    for (const auto &[key, form] :
         {std::pair("flash/size", R"(^\d+[KM]B$)"), std::pair("flash/frequency", R"(^\d+MHz$)"),
          std::pair("flash/mode", "^[qd](io|out)$")}) {
        if (const Setting value = config.value(key); value.isSet() && !value.text.contains(QRegularExpression(form))) {
            project.assumptions << Tr::tr("espflash cannot read '%1' at %2, and is taken to ignore the whole file. "
                                          "Write it as in 8MB, 80MHz or dio.")
                                       .arg(plainText(value.text), plainText(value.origin));
            return {};
        }
    }
    if (const Setting old = config.value("partition_table"); old.isSet())
        project.notices << plainText(old.origin) + ": " + Tr::tr("From version 4, espflash wants this under [idf].");
    return config;
}

/// Paths start where cargo is run, which in a workspace can be above the crate.
QString fromWhereCargoRuns(const Project &project, const QString &path)
{
    QStringList candidates{path};
    for (const QString &folder : foldersUpwards(project).mid(1)) {
        if (QDir::isRelativePath(path) && QFileInfo::exists(project.path(folder + "Cargo.toml")))
            candidates << folder + path;
    }
    return firstExisting(project, candidates);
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

void takeRustChip(Project &project, const SettingsTree &cargo, const Setting &runner)
{
    const Setting named =
        firstSet({runnerOption(runner, {"--chip", "-c"}), cargo.value("env/MCU"), cargo.value("env/MCU/value")});
    const Setting target = buildTarget(cargo);
    takeChip(project, chipNamed(target.text.section('-', 1, 1)), target.origin);
    takeChip(project, chipNamed(named.text), named.origin);
    if (project.settings.chip != nullptr)
        return;
    // Several chips share each RISC-V target.
    const Setting features = tomlOf(project, "Cargo.toml").value("dependencies/esp-hal/features");
    for (const QString &feature : features.text.split('\n'))
        takeChip(project, feature.startsWith("esp32") ? chipNamed(feature) : nullptr, features.origin);
}

/// Unless it is told otherwise, espflash writes the table just below the first partition.
void takeEspflashOffset(Project &project, const Setting &obeyed, const Setting &stated, bool hasOwnBootloader)
{
    project.writesTableBelowFirstRow = !obeyed.isSet();
    if (stated.isSet()) {
        project.settings.tableOffset = requireNumber(QString(stated.text).remove('_'), stated.origin);
        project.note(Tr::tr("Table offset"), stated.text, stated.origin);
    } else if (hasOwnBootloader && QFileInfo(project.tablePath).isFile()) {
        const Partitions rows = readTableFile(project.tablePath, {}).checked().partitions();
        const qint64 offset = rows.isEmpty() ? 0 : std::ranges::min(rows, {}, &Partition::offset).offset - sectorSize;
        if (offset > defaultTableOffset && offset % sectorSize == 0) {
            project.settings.tableOffset = offset;
            project.assumptions << Tr::tr("espflash writes the table at %1, just below the first partition. The "
                                          "project's bootloader is taken to read it there.")
                                       .arg(hexText(offset));
        }
    }
}

} // namespace

bool isRustProject(const QString &folder)
{
    Project project{.folder = folder};
    const auto namesEspflash = [&](const QString &file) {
        return linesOf(project, file).join(' ').contains("espflash");
    };
    return QFileInfo::exists(project.path("Cargo.toml")) &&
           (QFileInfo::exists(project.path(firstExisting(project, {"espflash.toml", "../espflash.toml"}))) ||
            std::ranges::any_of(cargoConfigFiles(project), namesEspflash));
}

void readRustProject(Project &project)
{
    const SettingsTree cargo = cargoConfig(project);
    const SettingsTree espflash = espflashConfig(project);
    Setting runner = runnerFor(project, cargo, buildTarget(cargo).text);
    if (runner.isSet() && !runner.text.contains("espflash"))
        project.assumptions << notFollowed(std::exchange(runner, {}).origin);
    for (const auto &[path, alias] : cargo.asKeyValueRange()) {
        if (path.startsWith("alias/") &&
            (alias.text.contains("--partition-table") || alias.text.contains("--flash-size")))
            project.assumptions << notFollowed(alias.origin);
    }
    // The runner's flags win. Before version 4, espflash had these keys at the top.
    const auto option = [&](const QStringList &flags, const QString &key) {
        return firstSet({runnerOption(runner, flags), espflash.value("idf/" + key),
                         espflash.value("idf_format_args/" + key), espflash.value(key)});
    };

    takeRustChip(project, cargo, runner);
    if (const Setting size = option({"--flash-size", "-s"}, "flash/size"); size.isSet())
        takeFlashSize(project, size.text, size.origin);
    const Setting table = option({"--partition-table", "-T"}, "partition_table");
    if (table.isSet())
        takeTable(project, fromWhereCargoRuns(project, table.text), table.origin);
    else
        takeEspflashDefault(project);
    if (runnerOption(runner, {"--partition-table", "-T"}).isSet())
        project.tableChoice = {"--partition-table %1", runner.origin};
    else
        project.tableChoice = {"partition_table = \"%1\"", table.isSet() ? table.origin : "espflash.toml [idf]"};

    const Setting bootloader = option({"--bootloader"}, "bootloader");
    // Version 4 accepts the offset under [idf], but does not use it.
    const QStringList offsetFlag{"--partition-table-offset"};
    takeEspflashOffset(project, firstSet({runnerOption(runner, offsetFlag), espflash.value("partition_table_offset")}),
                       option(offsetFlag, "partition_table_offset"), bootloader.isSet());
    if (bootloader.isSet())
        takeBinary(project, fromWhereCargoRuns(project, bootloader.text), false);
}

} // namespace esparted::project
