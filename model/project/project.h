#pragma once

#include "model/table/table_file.h"

namespace esparted {

struct SettingOrigin {
    QString setting;
    QString value;
    QString origin; ///< "sdkconfig:412", or a sentence for a default.
};

/// Text from a project's file, and where it stands.
struct Setting {
    QString text;
    QString origin;

    bool isSet() const { return !origin.isEmpty(); }
};

/// An option that works only with a data partition of that subtype.
struct PartitionNeed {
    Setting option;
    quint8 subtype = 0;
};

/// What a project says of its flash. Its files are only ever read.
struct Project {
    QString kind; ///< "ESP-IDF", "PlatformIO", "Arduino", "Rust" or "ESPHome"
    QString folder;
    /// The one that was read, all of them, and those among them that are not for an ESP32.
    QString environment;
    QStringList environments;
    QStringList otherPlatforms;
    /// The project's own CSV, or else the name of the toolchain's built-in table.
    QString tablePath;
    QString presetName;
    /// The built-in table, where it is not one of the presets.
    Partitions builtInLayout;
    /// The line that selects the file %1 as the table, and where it belongs. Not set for a sketch.
    Setting tableChoice;
    /// A file of the project that loses to the framework's table of the same name.
    QString shadowedTable;
    /// The tables that the project uses for other chips.
    QStringList otherTables;
    TableSettings settings;
    QList<PartitionNeed> needs;
    Setting rollback;
    std::optional<qint64> uploadOffset;
    /// As espflash does unless it is told the offset.
    bool writesTableBelowFirstRow = false;
    std::optional<qint64> spiffsPageSize;
    /// What the project's files leave open, each with what was assumed.
    QStringList assumptions;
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

/// Whether the path stands for a project, as a folder or an ESPHome configuration does, and not for a table.
bool namesProject(const QString &path);

/// The project in that folder, or the one around that file. `environment` picks one of platformio.ini, and by
/// default one that uses the file. `chip` picks ESP-IDF's defaults for that chip.
/// Throws Failure::Invalid for a folder that is no project, and for settings that cannot be read.
std::optional<Project> findProject(const QString &path, const QString &environment = {}, const Chip *chip = nullptr);

/// The project's table under these settings. Throws Failure::Invalid if it has none.
TableFile readProjectTable(const Project &project, const TableSettings &settings);

} // namespace esparted
