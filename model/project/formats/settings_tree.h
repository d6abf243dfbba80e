#pragma once

#include "model/project/project.h"

#include <QMap>

namespace esparted::project {

/// A TOML file by the paths of its values, such as "build/target". A list has one entry on each line.
using SettingsTree = QMap<QString, Setting>;

/// Throws Failure::Invalid, with the file and line, for bad syntax and beyond the limits on size and nesting.
SettingsTree parseToml(const QByteArray &text, const QString &file);

} // namespace esparted::project
