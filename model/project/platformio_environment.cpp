#include "model/project/platformio_environment.h"

#include "model/project/arduino_tables.h"
#include "model/project/stock_boards.h"
#include "model/support/failure.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_cells.h"
#include "model/table/generate/presets.h"
#include "model/table/numbers.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

namespace esparted::project {

PlatformioEnvironment::PlatformioEnvironment(Project &project, const PlatformioConfig &config, const QString &name)
    : m_project(project), m_config(config), m_name(name), m_isArduino(!option("framework").text.contains("espidf"))
{
}

void PlatformioEnvironment::take()
{
    for (const Setting &base : m_config.missingBases("env:" + m_name)) {
        const QString cause = plainText(base.origin + ": " + Tr::tr("There is no section [%1].").arg(base.text));
        if (!option("board").isSet())
            throw Failure(Failure::Invalid, cause);
        m_project.assumptions << sentences(cause, Tr::tr("It is passed by, as PlatformIO does."));
    }
    findBoard();
    takeChip(m_project, chipOfBoard(option("board").text), option("board").origin);
    takeChip(m_project, chipNamed(boardValue("build.mcu").text), boardValue("build.mcu").origin);
    m_project.settings.profile = m_isArduino ? Profile::Arduino : Profile::Idf;
    m_project.note(Tr::tr("Profile"), m_isArduino ? "Arduino" : "ESP-IDF", option("framework").origin);
    if (const Setting size = boardValue("upload.flash_size"); size.isSet())
        takeFlashSize(m_project, size.text, size.origin);
    else if (m_boardSource == BoardSource::File)
        takeFlashSize(m_project, "4MB", Tr::tr("PlatformIO's default"));
    if (const Setting unread = option("board_build.flash_size");
        unread.isSet() && parseNumber(unread.text) != m_project.settings.flashSize) {
        m_project.notices << plainText(unread.origin) + ": " +
                                 Tr::tr(
                                     "PlatformIO does not read board_build.flash_size. Write board_upload.flash_size.");
    }

    const Setting line = option("board_build.partitions");
    m_project.tableChoice = {"board_build.partitions = %1",
                             line.isSet() ? line.origin : m_config.originOf("env:" + m_name)};
    if (m_isArduino)
        takeArduinoTable();
    else
        takeIdfTable();
    noteOpenBoard();
    noteScripts();
}

Setting PlatformioEnvironment::option(const QString &key) const
{
    const Setting found = m_config.value("env:" + m_name, key);
    return {found.text.trimmed(), found.origin};
}

Setting PlatformioEnvironment::boardValue(const QString &key) const
{
    if (Setting own = option("board_" + key); own.isSet())
        return own;
    QJsonValue value = m_board;
    qsizetype line = 0;
    for (const QString &part : key.split('.')) {
        value = value.toObject().value(part);
        while (line < m_boardLines.size() && !m_boardLines[line].contains('"' + part + '"'))
            ++line;
    }
    if (value.toString().isEmpty())
        return {};
    return {value.toString(),
            line < m_boardLines.size() ? m_boardOrigin + ':' + QString::number(line + 1) : m_boardOrigin};
}

QString PlatformioEnvironment::folder(const QString &key) const
{
    return platformioFolder(m_project, m_config, key);
}

QString PlatformioEnvironment::substituted(QString text) const
{
    const QHash<QString, QString> variables{
        {"PROJECT_DIR", m_project.folder}, {"PIOENV", m_name}, {"BOARD_MCU", boardValue("build.mcu").text}};
    for (const auto &[name, value] : variables.asKeyValueRange())
        text.replace("${" + name + '}', value).replace('$' + name, value);
    return text;
}

/// PlatformIO keeps further versions of a platform or package as NAME@VERSION.
QStringList PlatformioEnvironment::installed(const QString &kind, const QString &name) const
{
    const QDir parent(folder(kind));
    QStringList paths;
    for (const QString &entry : parent.entryList({name, name + "@*"}, QDir::Dirs, QDir::Name))
        paths << parent.filePath(entry);
    return paths;
}

void PlatformioEnvironment::findBoard()
{
    const Setting board = option("board");
    QStringList platforms = installed("platforms_dir", "espressif32");
    const QString version = option("platform").text.section('@', 1).trimmed();
    if (const qsizetype exact = platforms.indexOf(folder("platforms_dir") + "/espressif32@" + version); exact > 0)
        platforms.move(exact, 0);
    const QString file = '/' + board.text + ".json";
    for (const QString &own : {folder("boards_dir") + file, folder("core_dir") + "/boards" + file}) {
        if (QFileInfo(own).isFile()) {
            readBoard(own);
            return;
        }
    }
    platforms.removeIf([&](const QString &platform) { return !QFileInfo(platform + "/boards" + file).isFile(); });
    QSet<QString> readings;
    // The preferred platform is read last, so that it stays.
    while (!platforms.isEmpty()) {
        readBoard(platforms.takeLast() + "/boards" + file);
        readings << boardValue("upload.flash_size").text + boardValue("build.partitions").text +
                        boardValue("build.arduino.partitions").text;
    }
    if (readings.size() > 1)
        m_project.assumptions << Tr::tr("The installed versions differ. %1 was used.").arg(plainText(m_boardOrigin));
    if (const std::optional<StockBoard> stock = stockBoard(board.text); stock && readings.isEmpty()) {
        const QJsonObject arduino{{"partitions", stock->arduinoTable}};
        m_board = {{"build", QJsonObject{{"mcu", stock->chip}, {"arduino", arduino}}},
                   {"upload", QJsonObject{{"flash_size", stock->flashSize}}}};
        m_boardOrigin = board.origin;
        m_boardSource = BoardSource::Stock;
    }
}

void PlatformioEnvironment::readBoard(const QString &path)
{
    m_boardOrigin = shownInProject(m_project, path);
    m_boardLines = linesOf(m_project, path);
    QJsonParseError error{};
    m_board = QJsonDocument::fromJson(m_boardLines.join('\n').toUtf8(), &error).object();
    if (error.error != QJsonParseError::NoError) {
        throw Failure(Failure::Invalid, Tr::tr("Cannot read the project file %1.").arg(plainText(path)),
                      error.errorString());
    }
    m_boardSource = BoardSource::File;
}

void PlatformioEnvironment::noteOpenBoard()
{
    const bool isAllWritten = option("board_upload.flash_size").isSet() && option("board_build.partitions").isSet();
    const QString board = plainText(option("board").text);
    const QString platform = option("platform").text;
    const bool isFork = platform.contains("://") && !platform.contains("github.com/platformio/");
    if (m_boardSource == BoardSource::Unknown && !(isAllWritten && option("board_build.mcu").isSet())) {
        m_project.assumptions << Tr::tr("The board '%1' is not known. Where the environment does not say, the chip "
                                        "goes by the board's name, the table is the framework's default, and the "
                                        "flash size is open.")
                                     .arg(board);
    } else if (m_boardSource == BoardSource::Stock && isFork && !isAllWritten) {
        m_project.assumptions << Tr::tr("The project's platform is not installed, so the board '%1' is taken to be "
                                        "as PlatformIO's own platform defines it.")
                                     .arg(board);
    }
}

void PlatformioEnvironment::noteScripts()
{
    static const QRegularExpression stage("^(pre|post):");
    static const QRegularExpression reading(R"(\b(get|subst|GetProjectOption)\(\s*["'][^"']*["']|^\s*#.*)");
    static const QRegularExpression setting(R"(PARTITIONS_TABLE_CSV|build\.(arduino\.)?partitions|upload\.flash_size)");
    const Setting scripts = option("extra_scripts");
    QStringList names = PlatformioConfig::items(scripts.text);
    names.removeDuplicates();
    if (!names.isEmpty())
        m_project.note(Tr::tr("Scripts, not run"), names.join(' '), scripts.origin);
    constexpr int mostRead = 64;
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString script = substituted(names[index].remove(stage));
        const QFileInfo file(m_project.path(script));
        const bool isRead = index < mostRead && file.isFile() && file.size() <= maxTextBytes;
        const QStringList lines = isRead ? linesOf(m_project, script) : QStringList();
        if (!isRead ||
            std::ranges::any_of(lines, [](QString line) { return line.remove(reading).contains(setting); })) {
            m_project.assumptions << Tr::tr("The script %1 may change the table or the flash size. It was not run, "
                                            "and is taken to change nothing.")
                                         .arg(plainText(script));
        }
    }
}

/// The board's variant comes first, then the framework's own tables, and the project's files last.
void PlatformioEnvironment::takeArduinoTable()
{
    if (const Setting address = boardValue("upload.offset_address"); address.isSet()) {
        m_project.uploadOffset = requireNumber(address.text, address.origin);
        m_project.note(Tr::tr("Upload offset"), address.text, address.origin);
    }
    Setting table = boardValue("build.partitions");
    if (!table.isSet())
        table = boardValue("build.arduino.partitions");
    const bool isNamed = !table.text.isEmpty();
    const QString name = isNamed ? substituted(table.text) : "default.csv";
    const QString origin = isNamed ? table.origin : Tr::tr("PlatformIO's default");
    const QString inVariant = '/' + boardValue("build.variant").text + '/' + (isNamed ? name : "partitions.csv");
    const Setting variants = boardValue("build.variants_dir");
    if (variants.isSet() && QFileInfo(m_project.path(substituted(variants.text) + inVariant)).isFile()) {
        takeTable(m_project, substituted(variants.text) + inVariant, variants.origin);
        return;
    }

    const QStringList frameworks = installed("packages_dir", "framework-arduinoespressif32");
    const QString framework = frameworks.value(0);
    // Some boards keep TinyUF2's tables in their variant, under an older name.
    static const QRegularExpression olderName(R"(^partitions-(\d+MB)-tinyuf2$)");
    const QString stem = name.endsWith(".csv") ? name.chopped(4) : QString();
    const bool isOwn = isNamed && QFileInfo(m_project.path(name)).isFile();
    if (!frameworks.isEmpty() &&
        ((!variants.isSet() && takeInstalledTable(framework + "/variants" + inVariant, origin)) ||
         takeInstalledTable(framework + "/tools/partitions/" + name, origin))) {
        if (frameworks.size() > 1)
            m_project.assumptions << Tr::tr("The installed versions differ. %1 was used.").arg(plainText(framework));
    } else if ((isOwn && !frameworks.isEmpty()) ||
               !takeArduinoScheme(m_project, isOwn ? stem : QString(stem).replace(olderName, "tinyuf2-partitions-\\1"),
                                  origin)) {
        takeTable(m_project, name, origin);
    } else if (isOwn && !hasPreset("arduino_" + stem)) {
        m_project.assumptions << Tr::tr("Not every version of Arduino ships a table named %1. This project's is taken "
                                        "to, so that it wins over the project's file.")
                                     .arg(plainText(name));
    }
    if (isOwn && m_project.tablePath.isEmpty())
        m_project.shadowedTable = m_project.path(name);
}

/// Of sdkconfig's choices, PlatformIO passes over the table, its MD5 record and the flash size.
void PlatformioEnvironment::takeIdfTable()
{
    const Setting sdkconfig = boardValue("build.esp-idf.sdkconfig_path");
    readSdkconfigOptions(m_project,
                         sdkconfig.isSet() ? expandVariables(substituted(sdkconfig.text)) : "sdkconfig." + m_name);
    if (option("board_build.cmake_extra_args").text.contains("SDKCONFIG"))
        m_project.assumptions << notFollowed(option("board_build.cmake_extra_args").origin);

    const Setting table = boardValue("build.partitions");
    const QString name = table.isSet() ? substituted(table.text) : "partitions_singleapp.csv";
    static const QRegularExpression shipped(R"(^partitions_((?:singleapp|two_ota)\w*)\.csv$)");
    if (const QString preset = shipped.match(name).captured(1); !hasPreset(preset)) {
        takeTable(m_project, name, table.origin);
    } else {
        takePreset(m_project, preset, table.isSet() ? table.origin : Tr::tr("PlatformIO's default"));
        if (QFileInfo(m_project.path(name)).isFile())
            m_project.shadowedTable = m_project.path(name);
    }
}

bool PlatformioEnvironment::takeInstalledTable(const QString &path, const QString &origin)
{
    return takeGeneratedTable(m_project, "arduino_" + QFileInfo(path).completeBaseName(), path, origin);
}

} // namespace esparted::project
