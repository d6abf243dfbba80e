#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

Command mcpCommand();

} // namespace esparted::cli
