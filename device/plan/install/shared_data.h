#pragma once

#include "device/plan/layout_planner.h"

namespace esparted {

/// What a data partition holds after the firmware has brought `shipped` for it, where the board has `before`.
/// Nothing if the board's contents are to be carried as they are. Throws Failure::Refused if that needs a choice.
std::optional<Filling> fillData(Planner &planner, const std::optional<Partition> &before, const Partition &after,
                                const QByteArray &shipped, std::optional<DataChoice> choice);

} // namespace esparted
