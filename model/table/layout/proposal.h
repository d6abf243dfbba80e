#pragma once

#include "model/table/layout/fitting.h"

namespace esparted {

/// A layout that a dialog offers, with what it would do.
struct Proposal {
    Layout layout;
    /// Who gives way, and who moves.
    QString effects;
    /// What would be lost or no longer fit. Empty if nothing would.
    QString warning;
};

/// The selected partitions are those that the user asked to resize.
Proposal proposalOf(const Layout &before, const Layout &after, const Selection &selected);

/// Raises the floors to the sizes that a board's contents need, by row id.
Layout withLeastSizes(Layout layout, const QHash<int, qint64> &leastSizes);

} // namespace esparted
