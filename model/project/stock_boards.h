#pragma once

#include <QString>

#include <optional>

namespace esparted::project {

/// What PlatformIO's own definition of a board says, for where PlatformIO is not installed.
struct StockBoard {
    QString chip;
    QString flashSize;
    QString arduinoTable; ///< Empty for the framework's default.
};

std::optional<StockBoard> stockBoard(const QString &name);

} // namespace esparted::project
