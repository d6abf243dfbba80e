#pragma once

#include "device/flash/flash_view.h"
#include "device/plan/plan.h"

namespace esparted {

struct BootChoice {
    /// Both sectors, if the otadata that is carried over would not start the same app.
    std::optional<QByteArray> otadata;
    /// Empty if the same app boots afterwards, or none boots now.
    QString warning;
    /// The app that boots now survives, but another one would start.
    bool startsAnotherApp = false;
};

/// `steps` are the plan's, in any order; `wanted` is the new table.
BootChoice chooseBoot(FlashView &flash, const BoardInfo &info, const QList<PlanStep> &steps, Partitions wanted,
                      bool mayRewrite);

} // namespace esparted
