#pragma once

#include "device/plan/carry.h"

// What a plan says about a row that continues one of the board's.
namespace esparted {

QString rowSentence(const Partition &before, const Partition &after, const Carry &carry);

/// Empty unless the row's subtype speaks against `format`, which is what it will hold.
QString subtypeWarning(const Partition &after, const QString &format);

} // namespace esparted
