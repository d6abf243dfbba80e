#include "model/project/formats/settings_tree.h"
#include "model/project/readers.h"
#include "model/project/stock_boards.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QDir>
#include <QRegularExpression>

namespace esparted::project {
namespace {

/// With its substitutions. One that only the build can work out is an assumption, and reads as not set.
Setting esphomeValue(Project &project, const SettingsTree &tree, const QString &path)
{
    static const QRegularExpression variable(R"(\$(?|\{(\w+)\}|(\w+)))");
    constexpr int mostSubstitutions = 16;
    Setting value = tree.value(path);
    for (int count = 0; count < mostSubstitutions; ++count) {
        const QRegularExpressionMatch match = variable.match(value.text);
        const Setting other = tree.value("substitutions/" + match.captured(1));
        if (!match.hasMatch() || !other.isSet())
            break;
        value.text.replace(match.capturedStart(), match.capturedLength(), other.text);
    }
    if (!value.text.contains('$') && !value.text.startsWith('!') && !value.text.contains('\n'))
        return value;
    project.assumptions << notFollowed(value.origin);
    return {};
}

void takeEsphomeDefault(Project &project)
{
    const qint64 slot = project.settings.flashSize.value_or(4 * MB) / 2 - 256 * KB;
    const qint64 end = 0x10000 + 2 * slot;
    const Partitions apps{{"app0", type::app, subtype::ota0, 0x10000, slot},
                          {"app1", type::app, subtype::ota0 + 1, 0x10000 + slot, slot}};
    constexpr quint8 eeprom = 0x99;
    const Partitions arduino = Partitions{{"nvs", type::data, subtype::nvs, 0x9000, 20 * KB},
                                          {"otadata", type::data, subtype::otadata, 0xe000, 8 * KB}} +
                               apps +
                               Partitions{{"eeprom", type::data, eeprom, end, 4 * KB},
                                          {"spiffs", type::data, subtype::spiffs, end + 4 * KB, 60 * KB}};
    const Partitions idf = Partitions{{"otadata", type::data, subtype::otadata, 0x9000, 8 * KB},
                                      {"phy_init", type::data, subtype::phy, 0xb000, 4 * KB}} +
                           apps + Partitions{{"nvs", type::data, subtype::nvs, end, 436 * KB}};
    takeLayout(project, "esphome", project.settings.profile == Profile::Arduino ? arduino : idf, "ESPHome");
    project.assumptions << Tr::tr("ESPHome's own table depends on its version, and there is no build to take it from. "
                                  "One of its layouts is assumed.");
}

void readEsphomeDevice(Project &project, const QString &file)
{
    const SettingsTree tree = parseYaml(linesOf(project, file).join('\n').toUtf8(), file);
    const auto value = [&](const QString &path) { return esphomeValue(project, tree, path); };
    for (const char *path : {"packages", "<<", "esp32/<<", "esphome/platformio_options/board_build.partitions"}) {
        if (tree.contains(path))
            project.assumptions << notFollowed(tree.value(path).origin);
    }
    const Setting block = value("esp32");
    const Setting board = value("esp32/board");
    const std::optional<StockBoard> stock = stockBoard(board.text);
    takeChip(project, stock ? chipNamed(stock->chip) : chipOfBoard(board.text), board.origin);
    const Setting variant = value("esp32/variant");
    takeChip(project, chipNamed(variant.text), variant.origin);
    const Setting size = value("esp32/flash_size");
    takeFlashSize(project, size.isSet() ? size.text : "4MB", size.isSet() ? size.origin : "ESPHome");
    if (const Setting framework = value("esp32/framework/type"); framework.text == "arduino") {
        project.settings.profile = Profile::Arduino;
        project.note(Tr::tr("Profile"), "Arduino", framework.origin);
    }

    const QString name = value("esphome/name").text;
    const Setting moved = value("esphome/build_path");
    const QString build = QDir(".esphome").filePath(moved.isSet() ? moved.text : "build/" + name);
    const Setting table = value("esp32/partitions");
    project.tableChoice = {"partitions: %1", table.isSet() ? table.origin : block.isSet() ? block.origin : file};
    if (table.isSet())
        takeTable(project, table.text, table.origin);
    else if (!takeGeneratedTable(project, "esphome", project.path(build + "/partitions.csv"), "ESPHome"))
        takeEsphomeDefault(project);
    takeBinary(project, build + "/.pioenvs/" + name + "/bootloader.bin", false);
    takeBinary(project, build + "/.pioenvs/" + name + "/firmware.bin", true);
}

bool deviceUsesTable(const QString &folder, const QString &file, const QString &table)
{
    try {
        Project trial{.folder = folder};
        readEsphomeDevice(trial, file);
        return isSameFile(trial.tablePath, table);
    } catch (const Failure &) {
        return false;
    }
}

} // namespace

QStringList esphomeDevices(const QString &folder)
{
    constexpr int mostFiles = 500;
    QStringList devices;
    for (const QFileInfo &file :
         QDir(folder).entryInfoList({"*.yaml", "*.yml"}, QDir::Files | QDir::Readable).mid(0, mostFiles)) {
        const QByteArray text =
            file.size() > maxTextBytes ? QByteArray() : '\n' + readFile(file.filePath(), maxTextBytes);
        if (text.contains("\nesp32:"))
            devices << file.fileName();
    }
    return devices;
}

void readEsphomeProject(Project &project, const Request &request)
{
    project.environments = esphomeDevices(project.folder);
    const auto user = std::ranges::find_if(project.environments, [&](const QString &file) {
        return request.environment.isEmpty() ? deviceUsesTable(project.folder, file, request.table)
                                             : file == request.environment;
    });
    if (user == project.environments.end() && !request.environment.isEmpty()) {
        throw Failure(
            Failure::Invalid,
            Tr::tr("%1 is no ESPHome configuration with an esp32: block.").arg(plainText(request.environment)));
    }
    project.environment = user == project.environments.end() ? project.environments.value(0) : *user;
    project.note(Tr::tr("Environment"), project.environment, project.environment);
    readEsphomeDevice(project, project.environment);
}

} // namespace esparted::project
