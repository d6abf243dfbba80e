#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

struct Invocation {
    const Command *command = nullptr; ///< Null if none was named.
    Arguments arguments;
};

/// The options that every command takes.
Options commonOptions();

/// Throws Failure::Invalid. QCommandLineParser cannot take the list options of Espressif's tools.
Invocation parseCommandLine(const Commands &commands, const QStringList &words);

} // namespace esparted::cli
