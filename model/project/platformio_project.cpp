#include "model/project/readers.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/generate/presets.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

namespace esparted::project {
namespace {

/// Python's configparser dialect, which QSettings misreads: continued lines, inline comments and ':' in sections.
class PlatformioIni {
public:
    struct Value {
        QString text;
        QString origin;
    };

    explicit PlatformioIni(const QStringList &lines)
    {
        static const QRegularExpression comment(R"(^\s*[;#].*|\s[;#].*)");
        QString section;
        QString key;
        for (qsizetype index = 0; index < lines.size(); ++index) {
            const QString line = QString(lines[index]).remove(comment);
            if (line.startsWith('[')) {
                section = line.mid(1, line.indexOf(']') - 1).trimmed();
                if (section.startsWith("env:"))
                    m_environments << section.mid(4);
            } else if (!line.isEmpty() && line[0].isSpace()) {
                m_values[{section, key}].text += '\n' + line.trimmed();
            } else if (line.contains('=')) {
                key = line.section('=', 0, 0).trimmed().toLower();
                m_values[{section, key}] = {line.section('=', 1).trimmed(),
                                            QString("platformio.ini:%1").arg(index + 1)};
            }
        }
    }

    QStringList environments() const { return m_environments; }

    Value value(const QString &section, const QString &key) const
    {
        static const QRegularExpression reference(R"(\$\{([^.}]+)\.([^}]+)\})");
        Value found = inherited(section, key);
        constexpr int mostReferences = 16;
        for (int count = 0; count < mostReferences; ++count) {
            const QRegularExpressionMatch match = reference.match(found.text);
            if (!match.hasMatch())
                break;
            const QString other = match.captured(1) == "this" ? section : match.captured(1);
            const QString text = other == "sysenv" ? qEnvironmentVariable(qPrintable(match.captured(2)))
                                                   : inherited(other, match.captured(2)).text;
            found.text.replace(match.capturedStart(), match.capturedLength(), text);
        }
        found.text = found.text.trimmed();
        return found;
    }

    static QStringList items(const QString &text)
    {
        static const QRegularExpression between(R"([,\s]+)");
        return text.split(between, Qt::SkipEmptyParts);
    }

private:
    /// The section itself, then those that it extends, the last first, then [env].
    Value inherited(const QString &section, const QString &key) const
    {
        QStringList pending = section.startsWith("env:") ? QStringList{"env", section} : QStringList{section};
        QSet<QString> seen;
        while (!pending.isEmpty()) {
            const QString next = pending.takeLast();
            if (m_values.contains({next, key}))
                return m_values[{next, key}];
            if (!seen.contains(next))
                pending += items(m_values.value({next, "extends"}).text);
            seen.insert(next);
        }
        return {};
    }

    QHash<std::pair<QString, QString>, Value> m_values;
    QStringList m_environments;
};

/// Projects often list an ESP8266 or a native environment first.
QString firstForEsp32(const PlatformioIni &ini, const QStringList &environments)
{
    constexpr int mostTried = 64;
    for (const QString &name : environments.mid(0, mostTried)) {
        if (ini.value("env:" + name, "platform").text.contains("espressif32"))
            return name;
    }
    return environments.value(0);
}

QString chosenEnvironment(Project &project, const PlatformioIni &ini, const QString &wanted)
{
    const PlatformioIni::Value defaults = ini.value("platformio", "default_envs");
    const QStringList candidates = defaults.text.isEmpty() ? ini.environments() : PlatformioIni::items(defaults.text);
    const QString name = wanted.isEmpty() ? firstForEsp32(ini, candidates) : wanted;
    if (!wanted.isEmpty() && !ini.environments().contains(wanted)) {
        throw Failure(Failure::Invalid, Tr::tr("platformio.ini has no environment '%1'. It has: %2.")
                                            .arg(plainText(wanted), plainText(ini.environments().join(", "))));
    }
    project.note(Tr::tr("Environment"), name,
                 defaults.text.isEmpty() || !wanted.isEmpty() ? "platformio.ini" : defaults.origin);
    return name;
}

/// PlatformIO looks in the project first, and then among the framework's own tables.
void takePlatformioTable(Project &project, const PlatformioIni::Value &table, bool isArduino)
{
    const QString stem = QFileInfo(table.text).completeBaseName();
    const QString builtIn = isArduino ? "arduino_" + stem : QString(stem).remove("partitions_");
    if (table.text.isEmpty())
        takePreset(project, isArduino ? "arduino_default" : "singleapp",
                   Tr::tr("PlatformIO's default; a board may name another"));
    else if (!QFileInfo::exists(project.path(table.text)) && hasPreset(builtIn))
        takePreset(project, builtIn, table.origin);
    else
        takeTable(project, table.text, table.origin);
}

} // namespace

void readPlatformio(Project &project, const QString &environment)
{
    const PlatformioIni ini(linesOf(project, "platformio.ini"));
    const QString name = chosenEnvironment(project, ini, environment);
    const auto option = [&](const QString &key) { return ini.value("env:" + name, key); };

    if (!ini.value("platformio", "extra_configs").text.isEmpty())
        project.notices << Tr::tr("The files that extra_configs names in platformio.ini are not read.");

    takeChip(project, chipOfBoard(option("board").text), option("board").origin);
    takeChip(project, chipNamed(option("board_build.mcu").text), option("board_build.mcu").origin);
    const QStringList frameworks = PlatformioIni::items(option("framework").text);
    const bool isArduino = !frameworks.contains("espidf");
    if (!isArduino)
        readSdkconfig(project, "sdkconfig." + name);
    project.settings.profile = isArduino ? Profile::Arduino : Profile::Idf;
    project.note(Tr::tr("Profile"), isArduino ? "Arduino" : "ESP-IDF", option("framework").origin);

    if (const PlatformioIni::Value size = option("board_upload.flash_size"); !size.text.isEmpty())
        takeFlashSize(project, size.text, size.origin);
    takePlatformioTable(project, option("board_build.partitions"), isArduino);
    takeBinary(project, ".pio/build/" + name + "/bootloader.bin", false);
    takeBinary(project, ".pio/build/" + name + "/firmware.bin", true);
}

} // namespace esparted::project
