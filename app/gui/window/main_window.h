#pragma once

#include "app/gui/commands/workspace.h"
#include "app/gui/device/port_watcher.h"

#include <QMainWindow>

class QPushButton;
class QStackedWidget;
class QToolBar;

namespace esparted::gui {

class FileCommands;
class StartPage;

/// The start page or the workbench, under the menus and the tool bar. What it is given outlives it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Document &document, DeviceSession &session, PendingChanges &changes);
    ~MainWindow() override;

    const Workspace &workspace() const { return m_workspace; }
    PortWatcher &ports() { return m_ports; }
    void open(const QString &path);
    void rememberState() const;

signals:
    void languageChosen();

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void buildCentre();
    void buildMenus();
    void buildBoardMenu(QMenu *menu, QMenu *partitionMenu);
    void connectViews();
    void connectDisk();
    void restoreRememberedState();
    void follow();

    BoardLink m_link;
    ConsoleSession m_console;
    ActionRules m_rules;
    PortWatcher m_ports;
    Workspace m_workspace;
    QWidget *m_header;
    QToolBar *m_toolBar;
    QPushButton *m_apply;
    QStackedWidget *m_pages;
    StartPage *m_start;
    FileCommands *m_files = nullptr;
};

} // namespace esparted::gui
