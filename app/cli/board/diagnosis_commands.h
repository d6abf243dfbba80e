#pragma once

#include "app/cli/frame/command.h"

namespace esparted::cli {

/// analyze and rescue
Commands diagnosisCommands();

} // namespace esparted::cli
