#pragma once

#include "device/board/board.h"

#include <QJsonObject>

namespace esparted {

/// The result of `analyze`. "success" is false, with "errors", for a corrupt or encrypted table.
QJsonObject analyzeJson(Board &board);

} // namespace esparted
