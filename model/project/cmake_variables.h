#pragma once

#include "model/project/readers.h"

namespace esparted::project {

/// The value that a CMakeLists.txt gives a variable before project(), with ';' between the entries of a list.
/// Only literal values outside any condition count. For each other one the project gets an assumption.
Setting cmakeVariable(Project &project, const QStringList &lines, const QString &name);

} // namespace esparted::project
