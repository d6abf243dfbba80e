#pragma once

#include "device/board/board_info.h"
#include "device/flash/flash_view.h"

namespace esparted {

/// The intact apps that are longer than their slots, as flashers leave them that go by address alone.
class Overruns {
public:
    /// Reads each such app whole, since only its checksum tells whether the bytes past the slot are still its own.
    Overruns(FlashView &flash, const BoardInfo &info);

    /// The bytes of the app that starts in this row, if it overruns it.
    std::optional<Range> appOf(const Partition &row) const;
    /// How many bytes at the row's start belong to an app before it.
    qint64 foreignStart(const Partition &row) const;

private:
    QHash<int, Range> m_apps;
};

} // namespace esparted
