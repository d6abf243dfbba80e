#pragma once

#include "app/cli/frame/command.h"

// Completion and the man page are made from the table of commands, so that they cannot drift from it.
namespace esparted::cli {

Command completionCommand();
Command manPageCommand();

} // namespace esparted::cli
