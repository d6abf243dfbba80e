#pragma once

#include "app/cli/frame/command.h"
#include "model/table/table_settings.h"

namespace esparted::cli {

/// The size of a flash chip, given for the argument named `what`. Throws Failure::Invalid.
qint64 requireFlashSize(const QString &text, const QString &what);

/// The bootloader offsets and extra subtypes, which every command that reads a CSV needs.
Options csvOptions();

/// Those, and the rest of gen_esp32part.py's flags.
Options converterOptions();

Option chipOption();
Option profileOption();

/// `settings` with whatever the arguments say in their place.
TableSettings settingsFrom(const Arguments &arguments, TableSettings settings = {});

} // namespace esparted::cli
