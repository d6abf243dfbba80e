#include "model/project/platformio_config.h"

#include "model/project/wildcards.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace esparted::project {
namespace {

constexpr int deepestIniNesting = 64;
/// Work is counted in characters. A look-up costs as much as this many.
constexpr int iniLookUpCost = 32;

Failure iniFailure(const QString &origin, const QString &cause)
{
    return {Failure::Invalid, plainText(origin + ": " + cause)};
}

void requireNoLoop(const QStringList &chain, const QString &next, const QString &origin)
{
    if (chain.contains(next))
        throw iniFailure(
            origin, Tr::tr("These refer to each other in a loop: %1.").arg((chain + QStringList{next}).join(" > ")));
    if (chain.size() > deepestIniNesting)
        throw iniFailure(origin, Tr::tr("This is nested more than %1 deep.").arg(deepestIniNesting));
}

QStringView withoutIniComment(QStringView line)
{
    for (qsizetype at = 0; at < line.size(); ++at) {
        if ((line[at] == u';' || line[at] == u'#') && (at == 0 || line[at - 1].isSpace()))
            return line.left(at);
    }
    return line;
}

QString currentOptionName(const QString &key)
{
    static const QHash<QString, QString> renamed{{"env_default", "default_envs"},
                                                 {"home_dir", "core_dir"},
                                                 {"board_mcu", "board_build.mcu"},
                                                 {"extra_script", "extra_scripts"}};
    return renamed.value(key, key);
}

QString defaultPlatformioFolder(const QString &key)
{
    if (key == "core_dir")
        return QDir::homePath() + "/.platformio";
    if (key == "workspace_dir")
        return "${PROJECT_DIR}/.pio";
    const QString name = key.section('_', 0, -2);
    if (name == "platforms" || name == "packages")
        return "${platformio.core_dir}/" + name;
    return (name == "build" || name == "libdeps" ? "${platformio.workspace_dir}/" : "${PROJECT_DIR}/") + name;
}

} // namespace

void PlatformioConfig::read(Project &project)
{
    constexpr int mostFiles = 2000;
    Wildcards wildcards(m_folder);
    QSet<QString> done;
    QStringList pending{project.path("platformio.ini")};
    QString patterns;
    while (!pending.isEmpty()) {
        const QString path = pending.takeFirst();
        if (done.contains(path))
            continue;
        done.insert(path);
        if (done.size() > mostFiles)
            throw Failure(Failure::Invalid, Tr::tr("%1 names more than %2 files.").arg("extra_configs").arg(mostFiles));
        add(QDir(m_folder).relativeFilePath(path), linesOf(project, path));

        // A file may name others in its turn, and those come next.
        const QString latest = value("platformio", "extra_configs").text;
        if (std::exchange(patterns, latest) == latest)
            continue;
        QStringList named;
        for (const QString &pattern : items(patterns))
            named += wildcards.filesMatching(pattern);
        pending = named + pending;
    }
}

void PlatformioConfig::add(const QString &file, const QStringList &lines)
{
    m_lineages.clear();
    QSet<std::pair<QString, QString>> seen;
    QString section;
    QString key;
    qsizetype keyIndent = 0;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        spend(lines[index].size() + 1);
        const QStringView line = withoutIniComment(lines[index]).trimmed();
        if (line.isEmpty())
            continue;
        const qsizetype indent = line.data() - lines[index].constData();
        if (!key.isEmpty() && indent > keyIndent) {
            m_sections[section].options[currentOptionName(key)].text.append('\n').append(line);
            continue;
        }
        keyIndent = indent;
        const QString origin = file + ':' + QString::number(index + 1);
        const auto delimiter = std::ranges::find_if(line, [](QChar sign) { return sign == u'=' || sign == u':'; });
        if (line.startsWith(u'[') && line.lastIndexOf(u']') > 1) {
            section = line.mid(1, line.lastIndexOf(u']') - 1).toString();
            key.clear();
            if (section.startsWith("env:") && !m_sections.contains(section))
                m_environments << section.mid(4);
            if (!m_sections.contains(section))
                m_sections[section].origin = origin;
        } else if (section.isEmpty() || delimiter == line.begin() || delimiter == line.end()) {
            throw iniFailure(origin, Tr::tr("This is neither a [section] nor an option of one."));
        } else {
            key = QStringView(line.begin(), delimiter).trimmed().toString().toLower();
            m_sections[section].options[currentOptionName(key)] = {
                QStringView(delimiter + 1, line.end()).trimmed().toString(), origin};
        }
        if (seen.contains({section, key}))
            throw iniFailure(origin, Tr::tr("'%1' is there twice. Remove one.").arg(key.isEmpty() ? section : key));
        seen.insert({section, key});
    }
}

QStringList PlatformioConfig::items(const QString &text)
{
    QStringList entries = text.split(text.contains('\n') ? "\n" : ", ");
    for (QString &entry : entries)
        entry = entry.trimmed();
    entries.removeAll(QString());
    return entries;
}

Setting PlatformioConfig::value(const QString &section, const QString &key) const
{
    return expanded(section, key, {});
}

PlatformioConfig::Lineage PlatformioConfig::lineageOf(const QString &section) const
{
    if (!m_lineages.contains(section)) {
        Lineage lineage;
        if (m_sections.contains(section))
            inherit({section, {}}, {}, lineage);
        if (section.startsWith("env:") && m_sections.contains("env"))
            inherit({"env", {}}, {}, lineage);
        m_lineages.insert(section, lineage);
    }
    return m_lineages.value(section);
}

/// The section, then those that it extends, the last first.
void PlatformioConfig::inherit(const Setting &section, const QStringList &heirs, Lineage &lineage) const
{
    spend(iniLookUpCost + lineage.sections.size());
    requireNoLoop(heirs, section.text, section.origin);
    if (lineage.sections.contains(section.text))
        return;
    if (!m_sections.contains(section.text)) {
        lineage.missing << section;
        return;
    }
    lineage.sections << section.text;
    const Setting bases = m_sections.value(section.text).options.value("extends");
    spend(bases.text.size());
    QStringList names = items(bases.text);
    while (!names.isEmpty())
        inherit({names.takeLast(), bases.origin}, heirs + QStringList{section.text}, lineage);
}

Setting PlatformioConfig::written(const QString &section, const QString &key) const
{
    const bool isFolder = section == "platformio" && key.endsWith("_dir");
    const QString variable = "PLATFORMIO_" + key.toUpper();
    if (isFolder && !qEnvironmentVariableIsEmpty(qPrintable(variable)))
        return {qEnvironmentVariable(qPrintable(variable)), variable};
    for (const QString &name : lineageOf(section).sections + QStringList{"DEFAULT"}) {
        spend(iniLookUpCost);
        if (const Setting found = m_sections.value(name).options.value(currentOptionName(key)); found.isSet())
            return found;
    }
    return isFolder ? Setting{defaultPlatformioFolder(key), "PlatformIO"} : Setting();
}

Setting PlatformioConfig::expanded(const QString &section, const QString &key, QStringList referrers) const
{
    static const QRegularExpression reference(R"(\$\{([^}$]+)\})");
    const Setting found = written(section, key);
    requireNoLoop(referrers, section + '.' + key, found.origin);
    referrers << section + '.' + key;
    spend(found.text.size());
    QString text;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : reference.globalMatch(found.text)) {
        const QString inserted = referred(section, {match.captured(1), found.origin}, referrers);
        spend(iniLookUpCost + inserted.size());
        text += found.text.mid(copied, match.capturedStart() - copied) + inserted;
        copied = match.capturedEnd();
    }
    return {text + found.text.mid(copied), found.origin};
}

QString PlatformioConfig::referred(const QString &section, const Setting &reference, const QStringList &referrers) const
{
    const QString scope = reference.text.section('.', 0, 0);
    const QString key = reference.text.section('.', 1);
    // The build expands other names later.
    if (key.isEmpty())
        return scope == "PROJECT_DIR" ? m_folder : "${" + reference.text + '}';
    if (scope == "sysenv")
        return qEnvironmentVariable(qPrintable(key));
    if (scope == "this" && key == "__env__") {
        if (section.startsWith("env:"))
            return section.mid(4);
        throw iniFailure(reference.origin, Tr::tr("[%1] has no option '%2'.").arg(section, key));
    }
    const QString other = scope == "this" ? section : scope;
    const Setting found = expanded(other, key.toLower(), referrers);
    // PlatformIO's own options have defaults.
    const bool hasDefault = (other == "platformio" || other.section(':', 0, 0) == "env") &&
                            !key.startsWith("custom_") && !key.startsWith("board_");
    if (!found.isSet() && !m_sections.contains(other) && !hasDefault)
        throw iniFailure(reference.origin, Tr::tr("There is no section [%1].").arg(other));
    if (!found.isSet() && !hasDefault)
        throw iniFailure(reference.origin, Tr::tr("[%1] has no option '%2'.").arg(other, key));
    return found.text;
}

void PlatformioConfig::spend(qsizetype work) const
{
    constexpr qsizetype mostWork = 16 * MB;
    m_work += work;
    if (m_work > mostWork)
        throw Failure(Failure::Invalid,
                      Tr::tr("The configuration expands to more than %1.").arg(sizeForPeople(mostWork)));
}

QString platformioFolder(const Project &project, const PlatformioConfig &config, const QString &key)
{
    QString path = config.value("platformio", key).text.trimmed();
    return project.path(path.startsWith('~') ? path.replace(0, 1, QDir::homePath()) : path);
}

} // namespace esparted::project
