#pragma once

#include "app/gui/window/workspace.h"

class QMenu;
class QToolBar;

namespace esparted::gui {

/// The map's scale and zoom, the theme and the language.
void addViewCommands(const Workspace &workspace, QMenu *menu, QToolBar *toolBar,
                     const std::function<void()> &languageChosen);
void addHelpCommands(QWidget *window, QMenu *menu);

} // namespace esparted::gui
