#pragma once

#include "device/plan/plan.h"

namespace esparted {

/// Throws unless the table is valid and safe to write to this board.
void requireSafeRequest(Board &board, const PlanRequest &request);

} // namespace esparted
