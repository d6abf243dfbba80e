#pragma once

#include "app/cli/frame/console.h"
#include "device/board/board.h"

namespace esparted::cli {

Option checkBootOption();

/// Listens to a board that has been released, and prints `result` and `lines` with the verdict. A loop is a failure.
ExitStatus finishWithBootCheck(Board &board, Console &console, QJsonObject result, QStringList lines);

} // namespace esparted::cli
