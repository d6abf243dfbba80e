#pragma once

#include "model/project/project.h"

namespace esparted::project {

/// What was asked for. Each part may be empty.
struct Request {
    QString environment;
    const Chip *chip = nullptr;
    QString table; ///< The file that was opened.
};

/// The lines of a project file, or none if it does not exist. The file is added to those of the project.
QStringList linesOf(Project &project, const QString &relative);

/// Relative to the project's folder, if it lies in there.
QString shownInProject(const Project &project, const QString &path);
bool isSameFile(const QString &first, const QString &second);
/// The assumption for a line whose meaning only the build knows.
QString notFollowed(const QString &origin);

void readIdfProject(Project &project, const Chip *chip);
/// Takes all from the Kconfig files but the choice of table, its MD5 record and the flash size.
void readSdkconfigOptions(Project &project, const QString &sdkconfig);
/// False if a table was opened and no environment is for an ESP32.
bool readPlatformio(Project &project, const Request &request);
void readSketch(Project &project);
bool isRustProject(const QString &folder);
void readRustProject(Project &project);
/// The YAML files in the folder that configure an ESP32, or leave the platform to a remote package.
QStringList esphomeDevices(const QString &folder);
void readEsphomeProject(Project &project, const Request &request);

/// Takes a built file if it is there. A damaged one becomes a notice.
void takeBinary(Project &project, const QString &relative, bool isApp);
void takeChip(Project &project, const Chip *chip, const QString &origin);
void takeFlashSize(Project &project, const QString &text, const QString &origin);
void takeTable(Project &project, const QString &relative, const QString &origin);
void takePreset(Project &project, const QString &name, const QString &origin);
void takeLayout(Project &project, const QString &name, const Partitions &layout, const QString &origin);
/// Takes the layout of a file that the toolchain owns, so that nobody edits it there. False if it does not exist.
bool takeGeneratedTable(Project &project, const QString &name, const QString &path, const QString &origin);
/// Takes a table that ships with Arduino, by its name without ".csv". False if there is none.
bool takeArduinoScheme(Project &project, const QString &name, const QString &origin);

/// The chip that a board's name mentions, such as "esp32-s3-devkitc-1" or "XIAO_ESP32C3".
const Chip *chipOfBoard(const QString &board);

} // namespace esparted::project
