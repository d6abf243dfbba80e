#pragma once

#include "device/board/board.h"

namespace esparted {

struct Diagnosis {
    /// Those of BoardInfo, then those of what lies in and between the partitions.
    BoardDiagnostics diagnostics;
    QList<Unlisted> unlisted;
};

/// The code of the note that a board has until it is verified.
constexpr const char *notVerifiedCode = "not-verified";

/// What the headers alone tell, which takes no further read.
BoardDiagnostics diagnoseHeaders(const BoardInfo &info);

/// Takes a few reads. It opens no file system, and looks for unlisted ones only where a gap starts.
Diagnosis diagnoseQuickly(Board &board);

/// Searches all flash that is in no known use. It does not verify the board.
Diagnosis diagnoseThoroughly(Board &board);

/// Thoroughly if the board is verified.
Diagnosis diagnose(Board &board);

} // namespace esparted
