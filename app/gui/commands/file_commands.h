#pragma once

#include "app/gui/commands/workspace.h"

class QMenu;
class QToolBar;

namespace esparted::gui {

class StartPage;

/// What was opened or saved last, newest first.
QStringList recentPaths();
void rememberRecent(const QString &path);

/// The File menu.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(const Workspace &workspace, QMenu *menu, QToolBar *toolBar, StartPage &start);

    /// A table, a project, a built app or bootloader, or an image of a flash or a partition, told apart by its bytes.
    void openAnything(const QString &path);
    void openTable(const QString &path, const QString &environment = {});
    /// Offers to save. False if the user wants to keep working on the table, or to keep the pending changes.
    bool mayDiscard();

signals:
    void imageChosen(const QString &path);
    void firmwareChosen(const QString &path);

private:
    void createNew();
    /// After another table has taken the editor.
    void begin();
    void closeAll();
    void openImage(const QString &path);
    void takeBinary(const QString &path);
    bool save();
    bool saveAs();
    void exportBinary();
    void exportMap();
    void reportExport(const QString &path);
    QString suggestedPath(const QString &suffix) const;
    void listRecent(QMenu *menu);

    Workspace m_workspace;
    Document &m_document;
    QWidget *m_window;
};

} // namespace esparted::gui
