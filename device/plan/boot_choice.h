#pragma once

#include "device/flash/flash_view.h"
#include "device/plan/plan.h"

namespace esparted {

struct NewLayout {
    QList<PlanStep> steps; ///< The plan's, in any order.
    Partitions wanted;
    /// The ids of the apps that overrun their slots now, and will fit.
    QList<int> mendedApps;
    bool mayRewriteOtadata = true;
};

struct BootChoice {
    /// The id of the app that should boot afterwards, or zero.
    int bootsNow = 0;
    /// Both sectors, if the otadata that is carried over would not start the same app.
    std::optional<QByteArray> otadata;
    /// Empty if the same app boots afterwards, or none boots now.
    QString warning;
    /// The app that boots now survives, but another one would start.
    bool startsAnotherApp = false;
};

BootChoice chooseBoot(FlashView &flash, const BoardInfo &info, NewLayout layout);

} // namespace esparted
