#pragma once

#include "app/gui/common/banner.h"
#include "app/gui/device/board_link.h"
#include "app/gui/device/device_panel.h"
#include "app/gui/device/inspector.h"
#include "app/gui/map/flash_map.h"
#include "app/gui/panels/partition_view.h"
#include "app/gui/panels/problems_panel.h"

namespace esparted::gui {

/// The parts of the window that its commands work on.
struct Workspace {
    QWidget *window;
    Document &document;
    DeviceSession &session;
    BoardLink *link = nullptr;
    Banner *banner = nullptr;
    FlashMap *map = nullptr;
    PartitionView *grid = nullptr;
    ProblemsPanel *problems = nullptr;
    DevicePanel *device = nullptr;
    Inspector *inspector = nullptr;

    /// True if the table has errors, and then the banner says so.
    bool objectsToErrors() const;
};

} // namespace esparted::gui
