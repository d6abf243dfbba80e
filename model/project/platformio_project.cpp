#include "model/project/platformio_environment.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QSet>

namespace esparted::project {
namespace {

bool isForEsp32(const PlatformioConfig &config, const QString &name)
{
    try {
        const QString platform = config.value("env:" + name, "platform").text.trimmed();
        // A platform in a folder or at an address may have any name.
        return platform.isEmpty() || platform.contains("espressif32", Qt::CaseInsensitive) ||
               (platform.contains('/') && config.value("env:" + name, "board").text.contains("esp32"));
    } catch (const Failure &) {
        // It fails again, with its cause, if it is the one to check.
        return true;
    }
}

bool usesTable(const QString &folder, const PlatformioConfig &config, const QString &name, const QString &path)
{
    try {
        Project trial{.folder = folder};
        PlatformioEnvironment(trial, config, name).take();
        return isSameFile(trial.tablePath, path);
    } catch (const Failure &) {
        return false;
    }
}

/// The wanted one, else the first that uses the opened table, else the first that PlatformIO would build.
Setting chosenEnvironment(const Project &project, const PlatformioConfig &config, const Request &request)
{
    const auto named = [&](const QString &name) { return Setting{name, config.originOf("env:" + name)}; };
    if (!request.environment.isEmpty())
        return named(request.environment);
    const Setting defaults = config.value("platformio", "default_envs");
    const QStringList preferred = PlatformioConfig::items(defaults.text);
    QStringList candidates = preferred + project.environments;
    candidates.removeDuplicates();
    const QSet<QString> others(project.otherPlatforms.begin(), project.otherPlatforms.end());
    candidates.removeIf([&](const QString &name) { return others.contains(name); });
    if (candidates.isEmpty())
        return named(project.environments.value(0));
    const auto user = std::ranges::find_if(candidates, [&](const QString &name) {
        return !request.table.isEmpty() && usesTable(project.folder, config, name, request.table);
    });
    const QString name = user == candidates.end() ? candidates.first() : *user;
    return preferred.contains(name) ? Setting{name, defaults.origin} : named(name);
}

} // namespace

bool readPlatformio(Project &project, const Request &request)
{
    PlatformioConfig config(project.folder);
    config.read(project);
    project.environments = config.environments();
    for (const QString &name : std::as_const(project.environments)) {
        if (!isForEsp32(config, name))
            project.otherPlatforms << name;
    }
    const bool isAllOther = project.otherPlatforms.size() == project.environments.size();
    if (isAllOther && !request.table.isEmpty() && request.environment.isEmpty())
        return false;

    const Setting chosen = chosenEnvironment(project, config, request);
    if (!project.environments.contains(chosen.text)) {
        throw Failure(Failure::Invalid, Tr::tr("platformio.ini has no environment '%1'. It has: %2.")
                                            .arg(plainText(chosen.text), plainText(project.environments.join(", "))));
    }
    if (project.otherPlatforms.contains(chosen.text)) {
        const QString platform = config.value("env:" + chosen.text, "platform").text.trimmed();
        throw Failure(Failure::Invalid, Tr::tr("The environment '%1' is for the platform %2, which has no ESP32 "
                                               "partition table. Nothing was checked.")
                                            .arg(plainText(chosen.text), plainText(platform)));
    }
    project.environment = chosen.text;
    project.note(Tr::tr("Environment"), chosen.text, chosen.origin);
    if (!project.otherPlatforms.isEmpty())
        project.note(Tr::tr("Other platforms, not checked"), project.otherPlatforms.join(' '), "platformio.ini");
    PlatformioEnvironment(project, config, chosen.text).take();

    const QString build = shownInProject(project, platformioFolder(project, config, "build_dir")) + '/' + chosen.text;
    takeBinary(project, build + "/bootloader.bin", false);
    takeBinary(project, build + "/firmware.bin", true);
    return true;
}

} // namespace esparted::project
