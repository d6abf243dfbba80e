#pragma once

#include "model/table/table_file.h"

namespace esparted {

struct SettingOrigin {
    QString setting;
    QString value;
    QString origin; ///< "sdkconfig:412", or a sentence for a default.
};

/// What an ESP-IDF, PlatformIO or Arduino project says of its flash. Its files are only ever read.
struct Project {
    QString kind; ///< "ESP-IDF", "PlatformIO" or "Arduino"
    QString folder;
    /// The project's own CSV, or else the name of the preset that stands for the toolchain's built-in table.
    QString tablePath;
    QString presetName;
    TableSettings settings;
    QList<SettingOrigin> origins;
    /// What could not be used, and why.
    QStringList notices;
    /// The files that were looked at, whether or not they exist.
    QStringList files;

    /// Records where a setting came from, in place of any earlier origin.
    void note(const QString &setting, const QString &value, const QString &origin);
    QString path(const QString &relative) const;
    /// How to go from the built-in table to one's own.
    QString adviceOnOwnTable() const;
};

/// The project in that folder, or the one around that file. `environment` picks one of platformio.ini.
/// Throws Failure::Invalid for a folder that is no project, and for settings that cannot be read.
std::optional<Project> findProject(const QString &path, const QString &environment = {});

/// The project's table under these settings. Throws Failure::Invalid if it has none.
TableFile readProjectTable(const Project &project, const TableSettings &settings);

} // namespace esparted
