#pragma once

#include "device/board/board.h"
#include "device/journal/journal.h"

namespace esparted {

/// Digests of all the flash that the sectors leave alone.
QList<UntouchedRange> digestUntouched(Board &board, const QList<SectorChange> &sectors,
                                      const QList<UntouchedRange> &reliedOn);

bool isUnchanged(Board &board, const UntouchedRange &each);

struct Recognised {
    Journal journal;
    /// Nothing but the change itself has written to the flash since the journal was made.
    bool isExact = false;
};

/// The change that this board was cut off in.
std::optional<Journal> findInterrupted(Board &board);

/// The newest change of this board that is not rolled back.
std::optional<Recognised> findLastChange(Board &board);

} // namespace esparted
