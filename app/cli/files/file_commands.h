#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

Command convertCommand();
Command checkCommand();
Command newCommand();
Command imageInfoCommand();
Command packCommand();

} // namespace esparted::cli
