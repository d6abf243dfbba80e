#pragma once

#include "device/board/diagnosis.h"

#include <QJsonObject>

namespace esparted {

/// The result of `analyze`. "success" is false, with "errors", for a corrupt or encrypted table.
/// `unfinishedChange` is the id of the journal that waits for this board, or empty.
QJsonObject analyzeJson(const BoardInfo &info, const Diagnosis &diagnosis, const QString &unfinishedChange);
QJsonObject analyzeJson(Board &board, const QString &unfinishedChange);

} // namespace esparted
