#pragma once

#include "device/plan/planner.h"

// The wishes that change what one partition holds, and leave the table alone.
namespace esparted {

void planWish(Planner &planner, const EditWish &wish);
void planWish(Planner &planner, const FormatWish &wish);

/// The loss "PARTITION/PATH".
PlanStep lossOfPath(const QString &partitionName, const QString &path, const QString &why);

/// Gives up what is damaged, each as a loss "PARTITION/PATH" that the user must allow.
QList<PlanStep> giveUpDamaged(Contents &contents, const QString &partitionName);

} // namespace esparted
