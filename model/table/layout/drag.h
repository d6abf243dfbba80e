#pragma once

#include "model/table/layout/layout.h"

namespace esparted {

struct Grip {
    enum Kind {
        Start,  ///< Resizes and keeps the end.
        End,    ///< Resizes and pushes later partitions along.
        Border, ///< The end, shared with the next partition, which gives or takes the space.
        Body,   ///< Moves, and changes places with those that it passes.
    };

    Kind kind = Body;
    int id = 0;
    /// For the body: how far into the partition it was taken.
    qint64 grabbedAt = 0;
    /// Snaps to this, or to the legal alignment where that is coarser.
    qint64 step = sectorSize;

    bool operator==(const Grip &) const = default;
};

struct Dragged {
    Layout layout;
    /// Who gives way, and why it stops short of the address, if it does.
    QString limit;
};

bool canDrag(const Layout &layout, const Grip &grip);

/// The layout with the grip taken as near to `address` as it can go. A valid layout stays valid.
Dragged drag(const Layout &layout, const Grip &grip, qint64 address);

} // namespace esparted
