#include "model/project/readers.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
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

    /// The option of a choice that was switched on last. Its value is the pattern's first group.
    std::optional<Entry> chosen(const QString &pattern) const
    {
        const QRegularExpression option(QRegularExpression::anchoredPattern(pattern));
        std::optional<Entry> found =
            last([&](const Entry &entry) { return entry.value == "y" && entry.key.contains(option); });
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

void takeIdfTable(Project &project, const Kconfig &config)
{
    const auto choice = config.chosen("PARTITION_TABLE_(CUSTOM|SINGLE_APP\\w*|TWO_OTA\\w*)")
                            .value_or(Kconfig::Entry{{}, "SINGLE_APP", idfDefault()});
    if (choice.value == "CUSTOM") {
        const auto name = config.find("PARTITION_TABLE_CUSTOM_FILENAME")
                              .value_or(Kconfig::Entry{{}, "partitions.csv", choice.origin});
        takeTable(project, name.value, name.origin);
        return;
    }
    static const QRegularExpression encryptedNvs("_enc(rypted)?_nvs");
    QString preset = choice.value.toLower().replace("single_app", "singleapp").replace(encryptedNvs, "_encr_nvs");
    if (config.isOn("ESP_COREDUMP_ENABLE_TO_FLASH") &&
        QStringList{"singleapp", "singleapp_large", "two_ota"}.contains(preset))
        preset += "_coredump";
    takePreset(project, preset, choice.origin);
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

void takeProtection(Project &project, const Kconfig &config)
{
    if (const auto md5 = config.find("PARTITION_TABLE_MD5")) {
        project.settings.md5 = md5->value == "y";
        project.note("MD5", project.settings.md5 ? Tr::tr("on") : Tr::tr("off"), md5->origin);
    }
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

} // namespace

void readSdkconfig(Project &project, const QString &sdkconfig)
{
    // The defaults for one chip come between the common ones and sdkconfig, so the chip has to be known first.
    Kconfig first;
    first.read(project, "sdkconfig.defaults");
    first.read(project, sdkconfig);
    if (const auto target = first.find("IDF_TARGET"))
        takeChip(project, chipNamed(target->value), target->origin);

    Kconfig config;
    config.read(project, "sdkconfig.defaults");
    if (project.settings.chip != nullptr)
        config.read(project, QString("sdkconfig.defaults.") + project.settings.chip->target);
    config.read(project, sdkconfig);

    if (const auto option = config.chosen("ESPTOOLPY_FLASHSIZE_(\\d+MB)"))
        takeFlashSize(project, option->value, option->origin);
    else if (const auto size = config.find("ESPTOOLPY_FLASHSIZE"))
        takeFlashSize(project, size->value, size->origin);
    else if (project.kind == "ESP-IDF")
        takeFlashSize(project, "2MB", idfDefault());
    if (const auto version = config.find("BANNER_VERSION")) {
        project.settings.idfVersion = QVersionNumber::fromString(version->value);
        project.note(Tr::tr("ESP-IDF version"), version->value, version->origin);
    }
    takeIdfTable(project, config);
    takeOffsets(project, config);
    takeProtection(project, config);
    takeExtraSubtypes(project);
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

} // namespace esparted::project
