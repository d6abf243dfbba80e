#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

Command monitorCommand();

} // namespace esparted::cli
