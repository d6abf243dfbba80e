#pragma once

#include <QString>

#include <optional>

namespace esparted {

/// Why a boot failed.
struct BootFault {
    QString code; ///< Stable, for scripts.
    QString explanation;
};

/// If the line is one with which a ROM, ESP-IDF's bootloader or its panic handler gives up.
std::optional<BootFault> bootFaultIn(const QString &line);

} // namespace esparted
