#pragma once

#include "model/project/project.h"

namespace esparted {

namespace problem {
inline constexpr Problem settingsIncomplete{"settings-incomplete", Severity::Warning};
inline constexpr Problem tableNotUsed{"table-not-used", Severity::Warning};
inline constexpr Problem partitionNeeded{"partition-needed", Severity::Warning};
inline constexpr Problem uploadOffset{"upload-offset", Severity::Warning};
} // namespace problem

/// Adds what only the project can tell of a table, and drops the diagnostics that its settings make needless.
/// `path` is the table's file, and empty for a built-in or a binary table.
void adviseOnProject(Table &table, const Project &project, const QString &path);

} // namespace esparted
