#pragma once

#include "model/project/project.h"

#include <QMap>

namespace esparted::project {

/// A TOML or YAML file by the paths of its values, such as "build/target". A list has one entry on each line.
using SettingsTree = QMap<QString, Setting>;

// Each throws Failure::Invalid, with the file and line, for bad syntax and beyond the limits on size and nesting.

SettingsTree parseToml(const QByteArray &text, const QString &file);

/// A mapping has an entry of its own too. A value with a tag, as in "!include a.yaml", reads as the tag.
SettingsTree parseYaml(const QByteArray &text, const QString &file);

} // namespace esparted::project
