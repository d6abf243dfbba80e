#pragma once

#include "app/gui/commands/workspace.h"

class QMenu;
class QToolBar;

namespace esparted::gui {

/// The Edit and Layout menus.
class EditCommands : public QObject {
    Q_OBJECT

public:
    EditCommands(const Workspace &workspace, QMenu *editMenu, QMenu *layoutMenu, QToolBar *toolBar);

private:
    void addHistory(QMenu *menu, QToolBar *toolBar);
    void addRowCommands(QMenu *menu, QMenu *layoutMenu, QToolBar *toolBar);
    void addSizeCommands(QMenu *menu, QToolBar *toolBar);
    void addLayoutCommands(QMenu *menu);
    /// Works only while the grid or the map has the focus, since text fields use the same keys.
    QAction *rowAction(QMenu *menu, const QString &text, const QKeySequence &keys,
                       const std::function<void()> &command);
    QAction *layoutAction(QMenu *menu, const QString &text, const std::function<Layout(const Layout &)> &command);
    /// Shows in the banner why the command cannot be done.
    void perform(const std::function<void()> &command);
    /// Says in the banner which partitions the command made smaller.
    void tellWhoGaveWay(const std::function<void()> &command);

    Workspace m_workspace;
    Document &m_document;
};

} // namespace esparted::gui
