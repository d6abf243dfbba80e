#pragma once

#include <QString>

#include <optional>

namespace esparted {

enum class ResetBefore { Default, Usb, None, NoneWithoutSync };
enum class ResetAfter { Hard, Watchdog, None, NoneKeepingStub };

/// Where the flash is, and how to reach it.
struct Target {
    QString port;  ///< A serial port, socket://HOST:PORT or rfc2217://HOST:PORT.
    QString image; ///< Or a flash image file.
    std::optional<int> baud;
    std::optional<bool> useStub;
    ResetBefore before = ResetBefore::Default;
    ResetAfter after = ResetAfter::Hard;
    QString traceFile; ///< If not empty, where the link is logged.
};

} // namespace esparted
