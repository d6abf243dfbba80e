#pragma once

#include "app/cli/frame/command.h"
#include "model/contents/contents.h"

namespace esparted::cli {

/// The settings of a new NVS or file system.
Options formatOptions();
/// Those of them that an empty SPIFFS does not record.
Options spiffsLabelOptions();

FormatSettings formatSettingsFrom(const Arguments &arguments);
/// Throws Failure::Invalid for an option that belongs to another format.
void requireOptionsOf(const ContentFormat &format, const Arguments &arguments);

} // namespace esparted::cli
