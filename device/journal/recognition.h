#pragma once

#include "device/board/board.h"
#include "device/journal/journal.h"
#include "device/journal/journal_store.h"

// Which journals are this board's, and how far it has come since.
namespace esparted {

/// Today's digests of the flash that the journal's sectors leave alone. A small change to a board with a MAC of its
/// own needs none, and does not wait for the whole flash to be hashed.
QList<UntouchedRange> digestUntouched(Board &board, const Journal &journal);

bool isUnchanged(Board &board, const UntouchedRange &untouched);

struct Recognised {
    Journal journal;
    /// As far as the journal's digests reach, nothing but the change itself has written to the flash.
    bool isExact = false;
};

/// Those that name this board, newest first, taken back or not. The flash is not compared with them.
QList<JournalInfo> historyOf(const BoardInfo &info);

/// The change that this board was cut off in.
std::optional<Journal> findInterrupted(Board &board);

/// The newest change of this board that is not taken back. A finished undo does not count as one.
/// Throws Failure::Refused if another tool has changed the table since, as going past it would undo out of order.
std::optional<Recognised> findLastChange(Board &board);

/// The newest change of layout that is not taken back, and whose table the board has.
std::optional<Recognised> findLastLayoutChange(Board &board);

} // namespace esparted
