#pragma once

#include "app/cli/frame/command.h"
#include "device/flash/target.h"

namespace esparted::cli {

/// What every command for a board takes.
Options targetOptions();
Option portOption();
Option traceOption();
Option forceOption();

/// From the arguments, then ESPPORT and ESPBAUD, then the only port that looks like an ESP board.
Target targetFrom(const Arguments &arguments);
QString portFrom(const Arguments &arguments);
/// Empty without --trace.
QString traceFileFrom(const Arguments &arguments);
int baudRateFrom(const QString &text);

} // namespace esparted::cli
