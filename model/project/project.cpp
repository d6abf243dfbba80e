#include "model/project/project.h"

#include "model/image/built_binary.h"
#include "model/project/arduino_tables.h"
#include "model/project/readers.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_edit.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/generate/presets.h"
#include "model/table/generate/recipe.h"
#include "model/table/numbers.h"

#include <QDir>
#include <QRegularExpression>

namespace esparted {
namespace {

bool isIdfProject(const QDir &folder)
{
    if (folder.exists("sdkconfig") || folder.exists("sdkconfig.defaults"))
        return true;
    const QFileInfo lists(folder.filePath("CMakeLists.txt"));
    return lists.isFile() && lists.isReadable() && lists.size() <= maxTextBytes &&
           readFile(lists.filePath(), maxTextBytes).contains("tools/cmake/project.cmake");
}

std::optional<Project> projectIn(const QDir &folder, const project::Request &request)
{
    Project project{.folder = folder.absolutePath()};
    if (folder.exists("platformio.ini")) {
        project.kind = "PlatformIO";
        if (!project::readPlatformio(project, request))
            return std::nullopt;
    } else if (project::isRustProject(project.folder)) {
        project.kind = "Rust";
        project::readRustProject(project);
    } else if (isIdfProject(folder)) {
        project.kind = "ESP-IDF";
        project::readIdfProject(project, request.chip);
        if (folder.exists("Cargo.toml") && !folder.exists("CMakeLists.txt")) {
            project.assumptions << Tr::tr("No runner says how this Rust project is flashed. 'cargo espflash' is "
                                          "assumed, which takes the table from ESP-IDF's settings.");
        }
    } else if (!folder.entryList({"*.ino"}, QDir::Files).isEmpty()) {
        project.kind = "Arduino";
        project::readSketch(project);
    } else if (!project::esphomeDevices(project.folder).isEmpty()) {
        project.kind = "ESPHome";
        project::readEsphomeProject(project, request);
    } else {
        return std::nullopt;
    }
    return project;
}

} // namespace

void Project::note(const QString &setting, const QString &value, const QString &origin)
{
    origins.removeIf([&](const SettingOrigin &known) { return known.setting == setting; });
    origins.append({setting, value, origin});
}

QString Project::adviceOnOwnTable() const
{
    if (kind == "PlatformIO")
        return Tr::tr("This project uses a built-in table. To use your edits, save them as partitions.csv and add "
                      "'board_build.partitions = partitions.csv' to platformio.ini.");
    if (kind == "Rust" || kind == "ESPHome")
        return sentences(Tr::tr("This project uses a built-in table. Save your edits as partitions.csv."),
                         Tr::tr("To use it, write at %1: %2")
                             .arg(plainText(tableChoice.origin), tableChoice.text.arg("partitions.csv")));
    if (kind == "Arduino")
        return Tr::tr(
            "This project uses a built-in table. To use your edits, save them as partitions.csv beside the sketch.");
    return Tr::tr("This project uses a built-in table. To use your edits, save them as partitions.csv and choose "
                  "'Custom partition table CSV' in menuconfig.");
}

QString Project::path(const QString &relative) const
{
    return QDir::cleanPath(QDir(folder).absoluteFilePath(relative));
}

bool namesProject(const QString &path)
{
    return QFileInfo(path).isDir() || path.endsWith(".yaml") || path.endsWith(".yml");
}

std::optional<Project> findProject(const QString &path, const QString &environment, const Chip *chip)
{
    const QFileInfo info(path);
    if (info.isDir()) {
        if (std::optional<Project> project = projectIn(QDir(path), {environment, chip}))
            return project;
        throw Failure(
            Failure::Invalid,
            Tr::tr("%1 holds no sdkconfig, platformio.ini, sketch, Rust or ESPHome project.").arg(plainText(path)),
            Tr::tr("Open the project's top folder, or its CSV."));
    }
    if (namesProject(path)) {
        Project project{.kind = "ESPHome", .folder = info.absolutePath()};
        project::readEsphomeProject(project, {info.fileName()});
        return project;
    }
    constexpr int foldersSearched = 3;
    QDir folder = info.absoluteDir();
    for (int level = 0; level < foldersSearched && info.isFile(); ++level) {
        if (std::optional<Project> project = projectIn(folder, {environment, chip, info.absoluteFilePath()}))
            return project;
        if (!folder.cdUp())
            break;
    }
    return std::nullopt;
}

TableFile readProjectTable(const Project &project, const TableSettings &settings)
{
    if (project.presetName.isEmpty())
        return readTableFile(project.tablePath, settings);
    if (!project.builtInLayout.isEmpty())
        return {designOf(project.builtInLayout, settings, project.presetName)};
    // A built-in table that does not suit the project's settings is a diagnostic, as any other table would be.
    TableSettings unbounded = settings;
    unbounded.flashSize.reset();
    unbounded.secureBoot = SecureBoot::Off;
    const Preset preset = presetNamed(project.presetName);
    Design design = placedDesign(preset.partitions, unbounded, preset.name);
    if (preset.profile == Profile::Idf)
        design = withUnpinnedOffsets(design);
    design.settings = settings;
    return {design};
}

namespace project {

QStringList linesOf(Project &project, const QString &relative)
{
    const QString path = project.path(relative);
    project.files << path;
    if (!QFileInfo(path).isFile())
        return {};
    try {
        return decodeCsv(readFile(path, maxTextBytes)).plain().split('\n');
    } catch (const Failure &failure) {
        throw Failure(failure.kind(), Tr::tr("Cannot read the project file %1.").arg(plainText(path)),
                      failure.message());
    }
}

QString shownInProject(const Project &project, const QString &path)
{
    const QString relative = QDir(project.folder).relativeFilePath(QFileInfo(path).absoluteFilePath());
    return relative.startsWith("../") ? path : relative;
}

bool isSameFile(const QString &first, const QString &second)
{
    return QFileInfo::exists(first) && QFileInfo(first) == QFileInfo(second);
}

QString notFollowed(const QString &origin)
{
    return Tr::tr("What %1 sets is known only to the build. It is taken to change nothing.").arg(plainText(origin));
}

void takeBinary(Project &project, const QString &relative, bool isApp)
{
    project.files << project.path(relative);
    if (!QFileInfo(project.path(relative)).isFile())
        return;
    try {
        const BinaryFile file = readBinaryFile(project.path(relative));
        if (project.settings.chip == nullptr)
            takeChip(project, file.image.header.chip, relative);
        if (!project.settings.flashSize && file.image.header.flashSize())
            takeFlashSize(project, sizeForJson(*file.image.header.flashSize()), relative);
        adoptBinary(project.settings, file, isApp);
        project.note(isApp ? Tr::tr("App") : Tr::tr("Bootloader"), sizeForPeople(file.built.size), relative);
    } catch (const Failure &failure) {
        project.notices << failure.message();
    }
}

void takeChip(Project &project, const Chip *chip, const QString &origin)
{
    if (chip == nullptr)
        return;
    project.settings.chip = chip;
    project.note(Tr::tr("Chip"), chip->name, origin);
}

void takeFlashSize(Project &project, const QString &text, const QString &origin)
{
    const std::optional<qint64> size = parseNumber(text);
    if (!size || !isFlashSize(*size)) {
        project.notices << origin + ": " + Tr::tr("There is no flash size '%1'.").arg(plainText(text));
        return;
    }
    project.settings.flashSize = size;
    project.note(Tr::tr("Flash size"), sizeForPeople(*project.settings.flashSize), origin);
}

void takeTable(Project &project, const QString &relative, const QString &origin)
{
    project.tablePath = project.path(relative);
    project.presetName.clear();
    project.note(Tr::tr("Table"), relative, origin);
}

void takePreset(Project &project, const QString &name, const QString &origin)
{
    project.tablePath.clear();
    project.presetName = name;
    project.builtInLayout.clear();
    project.note(Tr::tr("Table"), Tr::tr("built-in (%1)").arg(name), origin);
}

void takeLayout(Project &project, const QString &name, const Partitions &layout, const QString &origin)
{
    takePreset(project, name, origin);
    for (Partition partition : layout) {
        partition.id = 0;
        project.builtInLayout << partition;
    }
}

bool takeGeneratedTable(Project &project, const QString &name, const QString &path, const QString &origin)
{
    if (!QFileInfo(path).isFile())
        return false;
    const Table table = readTableFile(path, {}).checked();
    requireNoErrors(table, path);
    takeLayout(project, name, table.partitions(), origin);
    project.note(Tr::tr("Table"), shownInProject(project, path), origin);
    return true;
}

bool takeArduinoScheme(Project &project, const QString &name, const QString &origin)
{
    const Partitions layout = arduinoTable(name);
    if (!layout.isEmpty())
        takeLayout(project, "arduino_" + name, layout, origin);
    return !layout.isEmpty();
}

const Chip *chipOfBoard(const QString &board)
{
    static const QRegularExpression family(R"((?:esp32[-_]?|[-_])(s31|c61|h21|s[23]|c[2356]|h[24]|p4)(?!\d))");
    const QRegularExpressionMatch match = family.match(board.toLower());
    if (match.hasMatch())
        return chipNamed("esp32" + match.captured(1));
    return board.startsWith("esp32", Qt::CaseInsensitive) ? chipNamed("esp32") : nullptr;
}

} // namespace project
} // namespace esparted
