#pragma once

#include "app/gui/window/workspace.h"

class QMenu;
class QToolBar;

namespace esparted::gui {

/// The File menu.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(const Workspace &workspace, QMenu *menu, QToolBar *toolBar);

    /// A table, a project, a built app or bootloader, or a flash image, told apart by its bytes.
    void openAnything(const QString &path);
    /// Offers to save. False if the user wants to keep working on the table.
    bool mayDiscard();

private:
    void createNew();
    void openTable(const QString &path);
    void takeBinary(const QString &path);
    bool save();
    bool saveAs();
    void exportBinary();
    void exportMap();
    void reportExport(const QString &path);
    QString suggestedPath(const QString &suffix) const;
    void remember(const QString &path);
    void listRecent(QMenu *menu);

    Workspace m_workspace;
    Document &m_document;
    QWidget *m_window;
};

} // namespace esparted::gui
