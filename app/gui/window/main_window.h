#pragma once

#include "app/gui/window/workspace.h"

#include <QMainWindow>

class QSplitter;
class QTabWidget;

namespace esparted::gui {

class CsvPanel;
class FileCommands;

/// Lays out the views of a document and a device session, which both outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Document &document, DeviceSession &session);
    ~MainWindow() override;

    const Workspace &workspace() const { return m_workspace; }
    void open(const QString &path);
    void rememberState() const;

signals:
    void languageChosen();

protected:
    void changeEvent(QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void buildCentre();
    void buildDocks();
    void buildMenus();
    void goTo(QWidget *place);
    void connectViews();
    void connectDisk();
    void restoreRememberedState();
    void updateTitles();

    Workspace m_workspace;
    QSplitter *m_splitter = nullptr;
    QTabWidget *m_tabs = nullptr;
    CsvPanel *m_csv = nullptr;
    QAction *m_goToProject = nullptr;
    FileCommands *m_files = nullptr;
};

/// What the window starts on: two OTA slots and a file system in 4 MB.
Design startingDesign();

} // namespace esparted::gui
