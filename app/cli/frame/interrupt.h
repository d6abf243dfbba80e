#pragma once

#include "device/flash/progress.h"

namespace esparted::cli {

/// From now on Ctrl+C cancels `progress`, or with null ends the process. A second Ctrl+C always does that, which
/// the journal survives.
void cancelOnInterrupt(Progress *progress);

/// The same for a scope.
class Interruptible {
public:
    explicit Interruptible(Progress &progress) { cancelOnInterrupt(&progress); }
    ~Interruptible() { cancelOnInterrupt(nullptr); }
    Q_DISABLE_COPY_MOVE(Interruptible)
};

} // namespace esparted::cli
