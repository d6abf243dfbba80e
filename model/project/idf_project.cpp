#include "model/project/cmake_variables.h"
#include "model/project/readers.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_cells.h"
#include "model/table/numbers.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

#include <algorithm>

namespace esparted::project {
namespace {

class Kconfig {
public:
    struct Entry {
        QString key; ///< Without "CONFIG_".
        QString value;
        QString origin;
    };

    void read(Project &project, const QString &file)
    {
        static const QRegularExpression assignment(R"re(^\s*CONFIG_(\w+)\s*=\s*(?:"(.*)"|(\S*)))re");
        static const QRegularExpression unset(R"(^# CONFIG_(\w+) is not set)");
        static const QRegularExpression banner(R"(^# .*\(ESP-IDF\) (\d+\.\d+[\d.]*))");
        const QStringList lines = linesOf(project, file);
        for (qsizetype index = 0; index < lines.size(); ++index) {
            const QString origin = file + ':' + QString::number(index + 1);
            if (const auto set = assignment.match(lines[index]); set.hasMatch())
                m_entries.append({set.captured(1), set.captured(2) + set.captured(3), origin});
            else if (const auto off = unset.match(lines[index]); off.hasMatch())
                m_entries.append({off.captured(1), "n", origin});
            else if (const auto version = banner.match(lines[index]); version.hasMatch())
                m_entries.append({"BANNER_VERSION", version.captured(1), origin});
        }
    }

    std::optional<Entry> find(const QString &key) const
    {
        return last([&](const Entry &entry) { return entry.key == key; });
    }

    bool isOn(const QString &key) const { return find(key).value_or(Entry()).value == "y"; }

    /// The option of a choice that was switched on last and stayed on. Its value is the pattern's first group.
    std::optional<Entry> chosen(const QString &pattern) const
    {
        const QRegularExpression option(QRegularExpression::anchoredPattern(pattern));
        QSet<QString> switchedOff;
        std::optional<Entry> found = last([&](const Entry &entry) {
            if (!entry.key.contains(option))
                return false;
            if (entry.value != "y")
                switchedOff.insert(entry.key);
            return !switchedOff.contains(entry.key);
        });
        if (found)
            found->value = option.match(found->key).captured(1);
        return found;
    }

private:
    template <typename Test>
    std::optional<Entry> last(Test test) const
    {
        const auto found = std::find_if(m_entries.rbegin(), m_entries.rend(), test);
        return found == m_entries.rend() ? std::nullopt : std::optional(*found);
    }

    QList<Entry> m_entries;
};

QString idfDefault()
{
    return Tr::tr("ESP-IDF's default");
}

std::optional<Kconfig::Entry> coredumpToFlash(const Kconfig &config)
{
    const auto choice = config.chosen("ESP(?:_COREDUMP_ENABLE|32_ENABLE_COREDUMP)_TO_(FLASH|UART|NONE)");
    return choice && choice->value == "FLASH" ? choice : std::nullopt;
}

void takeIdfTable(Project &project, const Kconfig &config)
{
    const auto choice = config.chosen("PARTITION_TABLE_(CUSTOM|SINGLE_APP\\w*|TWO_OTA\\w*)")
                            .value_or(Kconfig::Entry{{}, "SINGLE_APP", idfDefault()});
    if (choice.value == "CUSTOM") {
        const auto name = config.find("PARTITION_TABLE_CUSTOM_FILENAME")
                              .value_or(Kconfig::Entry{{}, "partitions.csv", choice.origin});
        takeTable(project, expandVariables(name.value), name.origin);
        project.tableChoice = {"CONFIG_PARTITION_TABLE_CUSTOM_FILENAME=\"%1\"", name.origin};
        return;
    }
    static const QRegularExpression encryptedNvs("_enc(rypted)?_nvs");
    QString preset = choice.value.toLower().replace("single_app", "singleapp").replace(encryptedNvs, "_encr_nvs");
    if (coredumpToFlash(config) && QStringList{"singleapp", "singleapp_large", "two_ota"}.contains(preset))
        preset += "_coredump";
    takePreset(project, preset, choice.origin);
    project.tableChoice = {"CONFIG_PARTITION_TABLE_CUSTOM=y, CONFIG_PARTITION_TABLE_CUSTOM_FILENAME=\"%1\"",
                           choice.key.isEmpty() ? "sdkconfig" : choice.origin};
}

void takeOffsets(Project &project, const Kconfig &config)
{
    TableSettings &settings = project.settings;
    if (const auto offset = config.find("PARTITION_TABLE_OFFSET")) {
        settings.tableOffset = requireNumber(offset->value, offset->origin);
        project.note(Tr::tr("Table offset"), hexText(settings.tableOffset), offset->origin);
    }
    const auto recovery = config.find("BOOTLOADER_RECOVERY_OFFSET");
    if (recovery && config.isOn("BOOTLOADER_RECOVERY_ENABLE")) {
        settings.recoveryBootloaderOffset = requireNumber(recovery->value, recovery->origin);
        project.note(Tr::tr("Recovery bootloader offset"), recovery->value, recovery->origin);
    }
}

void takeNeeds(Project &project, const Kconfig &config)
{
    const auto need = [&](const std::optional<Kconfig::Entry> &option, quint8 subtype) {
        if (option)
            project.needs.append({{"CONFIG_" + option->key, option->origin}, subtype});
    };
    need(coredumpToFlash(config), subtype::coredump);
    need(config.chosen("(ESP|ESP32)_PHY_INIT_DATA_IN_PARTITION"), subtype::phy);

    // Keys come from the HMAC peripheral by default, where the chip has one and ESP-IDF can use it.
    const TableSettings &settings = project.settings;
    const bool canUseHmac = settings.chip != chipNamed("esp32") && settings.chip != chipNamed("esp32c2") &&
                            (settings.idfVersion.isNull() || settings.idfVersion >= QVersionNumber(5, 2));
    const auto scheme = config.chosen("NVS_SEC_KEY_PROTECT_(\\w+)");
    if (scheme ? scheme->value == "USING_FLASH_ENC" : !canUseHmac)
        need(config.chosen(config.find("NVS_ENCRYPTION") ? "NVS_ENCRYPTION" : "SECURE_FLASH_ENC_ENABLED"),
             subtype::nvsKeys);

    if (const auto rollback = config.chosen("(BOOTLOADER_)?APP_ROLLBACK_ENABLE"))
        project.rollback = {"CONFIG_" + rollback->key, rollback->origin};
    if (const auto page = config.find("SPIFFS_PAGE_SIZE"))
        project.spiffsPageSize = requireNumber(page->value, page->origin);
}

void takeSecureBoot(Project &project, const Kconfig &config)
{
    if (config.isOn("SECURE_BOOT") && !config.isOn("SECURE_BOOT_ALLOW_SHORT_APP_PARTITION")) {
        // Only the ESP32 has the first version, and has it by default.
        const bool isV2 = config.isOn("SECURE_BOOT_V2_ENABLED") ||
                          (project.settings.chip != nullptr && project.settings.chip != chipNamed("esp32"));
        project.settings.secureBoot = isV2 ? SecureBoot::V2 : SecureBoot::V1;
        project.note(Tr::tr("Secure boot"), isV2 ? "v2" : "v1", config.find("SECURE_BOOT")->origin);
    }
}

/// Entries such as "data,my_data,0x40", as a CMake file declares them or the build has listed them.
QStringList extraSubtypesIn(Project &project, const QString &file)
{
    static const QRegularExpression generated(R"(ESP_PARTITION_SUBTYPE_(APP|DATA)_(\w+)\s*=\s*(0x[0-9a-fA-F]+))");
    static const QRegularExpression declared(R"(\b(app|data)\s*,\s*(\w+)\s*,\s*(0x[0-9a-fA-F]+))");
    const bool isGenerated = file.endsWith(".inc");
    const QStringList lines = linesOf(project, file);
    if (!isGenerated && lines.filter("EXTRA_PARTITION_SUBTYPES").isEmpty())
        return {};
    QStringList entries;
    for (const QString &line : lines) {
        const QString code = line.left(line.indexOf('#'));
        for (const QRegularExpressionMatch &match : (isGenerated ? generated : declared).globalMatch(code))
            entries << match.capturedTexts().mid(1).join(',').toLower();
    }
    return entries;
}

void takeExtraSubtypes(Project &project)
{
    QStringList files{"CMakeLists.txt", "main/project_include.cmake"};
    for (const QString &component : QDir(project.path("components")).entryList(QDir::Dirs | QDir::NoDotAndDotDot))
        files << "components/" + component + "/project_include.cmake";
    // Last, since the build may be older than the sources.
    files << "build/config/extra_partition_subtypes.inc";

    QStringList entries;
    for (const QString &file : files) {
        QStringList merged = entries + extraSubtypesIn(project, file);
        merged.removeDuplicates();
        if (merged == entries)
            continue;
        try {
            project.settings.extraSubtypes = parseExtraSubtypes(merged);
            entries = merged;
            project.note(Tr::tr("Extra subtypes"), entries.join(' '), file);
        } catch (const Failure &failure) {
            project.notices << file + ": " + failure.cause();
        }
    }
}

/// The files that SDKCONFIG_DEFAULTS names, or else the usual one if it is there.
QStringList defaultsFiles(Project &project, const QStringList &cmake)
{
    Setting named = cmakeVariable(project, cmake, "SDKCONFIG_DEFAULTS");
    if (named.text.isEmpty())
        named = {qEnvironmentVariable("SDKCONFIG_DEFAULTS"), "SDKCONFIG_DEFAULTS"};
    const QStringList files = named.text.split(';', Qt::SkipEmptyParts);
    constexpr int mostFiles = 32;
    if (files.size() > mostFiles)
        throw Failure(Failure::Invalid,
                      Tr::tr("%1 names more than %2 files.").arg("SDKCONFIG_DEFAULTS").arg(mostFiles));
    for (const QString &file : files) {
        if (!QFileInfo(project.path(file)).isFile())
            throw Failure(Failure::Invalid,
                          plainText(Tr::tr("%1 names %2, which does not exist.").arg(named.origin, file)));
    }
    if (!files.isEmpty())
        return files;
    project.files << project.path("sdkconfig.defaults");
    return QFileInfo::exists(project.files.last()) ? QStringList{"sdkconfig.defaults"} : QStringList();
}

/// Each file of defaults is followed by that for the chip, and sdkconfig overrides them all.
Kconfig configFor(Project &project, const QStringList &defaults, const Chip *chip, const QString &sdkconfig)
{
    Kconfig config;
    for (const QString &file : defaults) {
        config.read(project, file);
        if (chip != nullptr)
            config.read(project, file + '.' + chip->target);
    }
    if (!sdkconfig.isEmpty())
        config.read(project, sdkconfig);
    return config;
}

void takeOptions(Project &project, const Kconfig &config)
{
    if (const auto version = config.find("BANNER_VERSION")) {
        project.settings.idfVersion = QVersionNumber::fromString(version->value);
        project.note(Tr::tr("ESP-IDF version"), version->value, version->origin);
    }
    takeOffsets(project, config);
    takeSecureBoot(project, config);
    takeNeeds(project, config);
}

void takeIdfConfig(Project &project, const Kconfig &config)
{
    const auto size = config.chosen("ESPTOOLPY_FLASHSIZE_(\\d+MB)").value_or(Kconfig::Entry{{}, "2MB", idfDefault()});
    takeFlashSize(project, size.value, size.origin);
    takeIdfTable(project, config);
    if (const auto md5 = config.find("PARTITION_TABLE_MD5")) {
        project.settings.md5 = md5->value == "y";
        project.note("MD5", project.settings.md5 ? Tr::tr("on") : Tr::tr("off"), md5->origin);
    }
    takeOptions(project, config);
}

/// Notes the tables of the other chips, and says so if the chip is open and would make a difference.
void compareChips(Project &project, const QStringList &defaults)
{
    QStringList differing;
    for (const Chip &chip : allChips()) {
        Project other{.folder = project.folder};
        try {
            takeIdfConfig(other, configFor(other, defaults, &chip, {}));
        } catch (const Failure &) {
            // It fails again, with its cause, when that chip is chosen.
        }
        other.settings.secureBoot = project.settings.secureBoot;
        project.otherTables << other.tablePath;
        if (other.tablePath != project.tablePath || other.presetName != project.presetName ||
            other.settings != project.settings)
            differing << chip.target;
    }
    if (!differing.isEmpty()) {
        project.assumptions << Tr::tr("No chip is chosen, so the defaults for the ESP32 are taken. They differ for: "
                                      "%1. Choose one with --chip or 'idf.py set-target'.")
                                   .arg(differing.join(", "));
    }
}

void readIdfBuild(Project &project)
{
    const auto jsonOf = [&](const QString &file) {
        return QJsonDocument::fromJson(linesOf(project, file).join('\n').toUtf8());
    };
    QString app = jsonOf("build/flasher_args.json")["app"]["file"].toString();
    if (app.isEmpty())
        app = jsonOf("build/project_description.json")["app_bin"].toString();
    if (app.isEmpty()) {
        static const QRegularExpression named(R"(^\s*project\s*\(\s*"?([\w.-]+))", QRegularExpression::MultilineOption);
        app = named.match(linesOf(project, "CMakeLists.txt").join('\n')).captured(1) + ".bin";
    }
    takeBinary(project, "build/" + app, true);
    takeBinary(project, "build/bootloader/bootloader.bin", false);
}

} // namespace

void readSdkconfigOptions(Project &project, const QString &sdkconfig)
{
    const QStringList defaults = defaultsFiles(project, linesOf(project, "CMakeLists.txt"));
    takeOptions(project, configFor(project, defaults, project.settings.chip, sdkconfig));
    takeExtraSubtypes(project);
}

void readIdfProject(Project &project, const Chip *chip)
{
    const QStringList cmake = linesOf(project, "CMakeLists.txt");
    const QStringList defaults = defaultsFiles(project, cmake);
    const Setting moved = cmakeVariable(project, cmake, "SDKCONFIG");
    QString sdkconfig = moved.text.isEmpty() ? "sdkconfig" : moved.text;
    if (const auto target = configFor(project, defaults, nullptr, sdkconfig).find("IDF_TARGET"))
        takeChip(project, chipNamed(target->value), target->origin);
    const Setting fixed = cmakeVariable(project, cmake, "IDF_TARGET");
    takeChip(project, chipNamed(fixed.text), fixed.origin);

    if (chip != nullptr && chip != project.settings.chip) {
        if (configFor(project, {}, nullptr, sdkconfig).find("IDF_TARGET")) {
            project.assumptions << Tr::tr("sdkconfig and the build are for another chip. They are passed by, as "
                                          "'idf.py set-target' would discard them.");
            sdkconfig.clear();
        }
        takeChip(project, chip, "--chip");
    }
    const Chip *known = project.settings.chip;
    takeIdfConfig(project, configFor(project, defaults, known != nullptr ? known : chipNamed("esp32"), sdkconfig));
    if (known == nullptr && !QFileInfo::exists(project.path(sdkconfig)))
        compareChips(project, defaults);
    takeExtraSubtypes(project);
    if (!sdkconfig.isEmpty())
        readIdfBuild(project);
}

} // namespace esparted::project
