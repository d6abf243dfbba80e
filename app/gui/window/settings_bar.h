#pragma once

#include "model/editor/document.h"

class QToolBar;

namespace esparted::gui {

class Banner;

/// The chip, the flash size and the table's offset. The rest is in the settings dialog.
void addSettingsControls(QToolBar *toolBar, Document &document, Banner *banner);

} // namespace esparted::gui
