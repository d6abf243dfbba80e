#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

/// In the order that the help lists them.
Commands allCommands();

} // namespace esparted::cli
