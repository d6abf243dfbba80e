#pragma once

#include "app/gui/commands/action_rules.h"
#include "app/gui/common/banner.h"
#include "app/gui/window/workbench.h"

namespace esparted::gui {

/// The parts of the window that its commands work on.
struct Workspace {
    QWidget *window;
    Document &document;
    DeviceSession &session;
    PendingChanges &changes;
    BoardLink &link;
    ConsoleSession &console;
    Banner &banner;
    Workbench &views;
    ActionRules &rules;

    /// Whether there is a board, and nothing that the user asked of it is under way.
    bool isReady() const { return session.state() && !session.isBusy(); }
    /// The same, and it is no image of one partition.
    bool hasWholeBoard() const { return isReady() && !session.state()->info.flash.isPartitionImage; }
    /// Whether a table is on show.
    bool hasLayout() const;
    /// True if the table has errors, and then the banner says so.
    bool objectsToErrors() const;
    /// Asks before pending changes are given up. False if the user wants to keep them.
    bool mayDropChanges() const;
    /// Adds a pending change. Returns false if it cannot be made, and then the banner says why.
    bool queue(const QueuedChange &change) const;
};

} // namespace esparted::gui
