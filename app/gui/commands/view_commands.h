#pragma once

#include "app/gui/commands/workspace.h"

class QMenu;

namespace esparted::gui {

/// The map's scale and zoom, the theme, the language, and a key for each view.
void addViewCommands(const Workspace &workspace, QMenu *menu, const std::function<void()> &languageChosen);
void addHelpCommands(QWidget *window, QMenu *menu);

} // namespace esparted::gui
