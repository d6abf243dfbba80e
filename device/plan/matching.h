#pragma once

#include "device/board/board_info.h"
#include "device/plan/wish.h"

#include <QHash>

namespace esparted {

struct MatchHints {
    bool byId = false;
    QList<Move> moves;
    /// The partitions that the user is willing to lose. Nothing is guessed in their favour.
    QStringList losses;
    bool movesApps = true;
    /// Indices that are spoken for.
    QList<qsizetype> takenPresent, takenWanted;
};

/// For each index in `wanted` that continues one of the board's partitions, its index in the board's table.
/// Throws Failure::Invalid for a move that cannot be made.
QHash<qsizetype, qsizetype> matchPartitions(const BoardInfo &info, const Partitions &wanted, const MatchHints &hints);

/// The bootloader would misread anything else as an app or as otadata.
bool canHoldTheSame(const Partition &first, const Partition &second);

/// Whether ESP-IDF leaves what such a row holds to the firmware.
bool mayHoldFiles(const Partition &partition);

/// The index of the row that a move names. Throws Failure::Invalid, naming those that there are.
qsizetype rowForMove(const Partitions &partitions, const QString &name, const Move &move);

} // namespace esparted
