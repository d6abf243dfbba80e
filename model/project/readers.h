#pragma once

#include "model/project/project.h"

namespace esparted::project {

/// The lines of a project file, or none if it does not exist. The file is added to those of the project.
QStringList linesOf(Project &project, const QString &relative);

/// Takes the settings from Kconfig files, of which later ones override earlier ones.
void readSdkconfig(Project &project, const QString &sdkconfig);
void readIdfBuild(Project &project);
void readPlatformio(Project &project, const QString &environment);
void readSketch(Project &project);

/// Takes a built file if it is there. A damaged one becomes a notice.
void takeBinary(Project &project, const QString &relative, bool isApp);
void takeChip(Project &project, const Chip *chip, const QString &origin);
void takeFlashSize(Project &project, const QString &text, const QString &origin);
void takeTable(Project &project, const QString &relative, const QString &origin);
void takePreset(Project &project, const QString &name, const QString &origin);

/// The chip that a board's name mentions, such as "esp32-s3-devkitc-1" or "XIAO_ESP32C3".
const Chip *chipOfBoard(const QString &board);

} // namespace esparted::project
