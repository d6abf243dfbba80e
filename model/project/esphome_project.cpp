#include "model/project/esphome_config.h"
#include "model/project/readers.h"
#include "model/project/stock_boards.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QDir>
#include <QRegularExpression>

namespace esparted::project {
namespace {

/// Parses each file once, for all the devices of a folder.
class YamlFiles {
public:
    explicit YamlFiles(Project &project) : m_project(project) {}

    EsphomeConfig config(const QString &file)
    {
        return {file, [this](const QString &name) { return load(name); }};
    }

private:
    std::optional<YamlNode> load(const QString &file)
    {
        if (m_parsed.contains(file))
            return m_parsed.value(file);
        const QByteArray text = linesOf(m_project, file).join('\n').toUtf8();
        if (!QFileInfo(m_project.path(file)).isFile())
            return std::nullopt;
        constexpr qint64 mostBytes = 16 * MB;
        m_bytes += text.size();
        if (m_bytes > mostBytes)
            throw Failure(Failure::Invalid,
                          Tr::tr("The configuration expands to more than %1.").arg(sizeForPeople(mostBytes)));
        return *m_parsed.insert(file, parseYaml(text, file));
    }

    Project &m_project;
    QHash<QString, YamlNode> m_parsed;
    qint64 m_bytes = 0;
};

bool configuresEsp32(EsphomeConfig &config)
{
    const auto has = [&](const char *path) { return !config.originOf(path).isEmpty(); };
    const std::array others{"esp8266", "rp2040", "rp2", "bk72xx", "rtl87xx", "ln882x", "libretiny", "nrf52", "host"};
    return has("esp32") || (has("esphome") && std::ranges::none_of(others, has) && !config.unknowns().isEmpty());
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

void takeEsphomeChip(Project &project, EsphomeConfig &config)
{
    const Setting board = config.value("esp32/board");
    const Setting variant = config.value("esp32/variant");
    if (const std::optional<StockBoard> stock = stockBoard(board.text))
        takeChip(project, chipNamed(stock->chip), board.origin);
    takeChip(project, chipNamed(variant.text), variant.origin);
    if (project.settings.chip != nullptr || !board.isSet())
        return;
    takeChip(project, chipOfBoard(board.text), board.origin);
    project.assumptions << Tr::tr("The board '%1' is not known, so the chip goes by its name. Add 'variant'.")
                               .arg(plainText(board.text));
}

/// PlatformIO's own option overrides ESPHome's, and its paths start at the build folder.
bool takePlatformioOverride(Project &project, EsphomeConfig &config, const QString &build)
{
    const Setting table = config.value("esphome/platformio_options/board_build.partitions");
    if (!table.isSet() || table.text == "partitions.csv")
        return false;
    if (project.settings.profile == Profile::Arduino && table.text.endsWith(".csv") &&
        takeArduinoScheme(project, table.text.chopped(4), table.origin))
        return true;
    const QString path = QDir::cleanPath(QDir(build).filePath(table.text));
    if (!QFileInfo(project.path(path)).isFile()) {
        project.assumptions << notFollowed(table.origin);
        return false;
    }
    takeTable(project, path, table.origin);
    return true;
}

void readEsphomeDevice(Project &project, const QString &file)
{
    YamlFiles files(project);
    EsphomeConfig config = files.config(file);
    takeEsphomeChip(project, config);
    const Setting size = config.value("esp32/flash_size");
    takeFlashSize(project, size.isSet() ? size.text : "4MB", size.isSet() ? size.origin : "ESPHome");
    if (const Setting framework = config.value("esp32/framework/type"); framework.text.toLower() == "arduino") {
        project.settings.profile = Profile::Arduino;
        project.note(Tr::tr("Profile"), "Arduino", framework.origin);
    }
    if (const Setting offset = config.value("esp32/framework/sdkconfig_options/CONFIG_PARTITION_TABLE_OFFSET");
        offset.isSet()) {
        project.settings.tableOffset = requireNumber(offset.text, offset.origin);
        project.note(Tr::tr("Table offset"), offset.text, offset.origin);
    }

    const QString name = config.value("esphome/name").text;
    const Setting moved = config.value("esphome/build_path");
    const QString build = QDir(".esphome").filePath(moved.isSet() ? moved.text : "build/" + name);
    const Setting table = config.value("esp32/partitions");
    const QString block = config.originOf("esp32");
    project.tableChoice = {"partitions: %1", table.isSet() ? table.origin : block.isEmpty() ? file : block};
    if (table.isSet())
        takeTable(project, table.text, table.origin);
    else if (!takePlatformioOverride(project, config, build) &&
             !takeGeneratedTable(project, "esphome", project.path(build + "/partitions.csv"), "ESPHome"))
        takeEsphomeDefault(project);
    for (const QString &origin : config.unknowns())
        project.assumptions << notFollowed(origin);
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
    static const QRegularExpression sign(R"(^(esp32|esphome|packages|<<):)", QRegularExpression::MultilineOption);
    Project scratch{.folder = folder};
    YamlFiles files(scratch);
    QStringList devices;
    QStringList others;
    for (const QFileInfo &file :
         QDir(folder).entryInfoList({"*.yaml", "*.yml"}, QDir::Files | QDir::Readable).mid(0, mostFiles)) {
        const QString text =
            file.size() > maxTextBytes ? QString() : QString::fromUtf8(readFile(file.filePath(), maxTextBytes));
        if (!text.contains(sign))
            continue;
        try {
            EsphomeConfig config = files.config(file.fileName());
            const bool isWhole = !config.originOf("esphome").isEmpty() && !config.originOf("esp32").isEmpty();
            if (configuresEsp32(config))
                (isWhole ? devices : others) << file.fileName();
        } catch (const Failure &) {
            // Reading it will say what is wrong.
            if (('\n' + text).contains("\nesp32:") || ('\n' + text).contains("\nesphome:"))
                others << file.fileName();
        }
    }
    return devices + others;
}

void readEsphomeProject(Project &project, const Request &request)
{
    project.environments = esphomeDevices(project.folder);
    const auto user = std::ranges::find_if(project.environments, [&](const QString &file) {
        return request.environment.isEmpty() ? deviceUsesTable(project.folder, file, request.table)
                                             : file == request.environment;
    });
    if (user == project.environments.end() && !request.environment.isEmpty()) {
        // A fault in the file says more.
        YamlFiles(project).config(request.environment);
        throw Failure(
            Failure::Invalid,
            Tr::tr("%1 is no ESPHome configuration with an esp32: block.").arg(plainText(request.environment)));
    }
    project.environment = user == project.environments.end() ? project.environments.value(0) : *user;
    project.note(Tr::tr("Environment"), project.environment, project.environment);
    readEsphomeDevice(project, project.environment);
}

} // namespace esparted::project
