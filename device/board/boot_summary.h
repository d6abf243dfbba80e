#pragma once

#include "device/board/board_info.h"

namespace esparted {

/// "weather 1.4.2", or what can be said of an app that has no name.
QString appName(const FirmwareImage &image);

/// Whether a board boots, in a sentence.
struct BootSummary {
    enum Verdict { Boots, Unchecked, Fails };
    Verdict verdict = Unchecked;
    QString text;
};
BootSummary bootSummary(const BoardInfo &info);

} // namespace esparted
