#pragma once

#include "app/gui/changes/changes_panel.h"
#include "app/gui/console/console_panel.h"
#include "app/gui/contents/contents_panel.h"
#include "app/gui/map/flash_map.h"
#include "app/gui/panels/csv_panel.h"
#include "app/gui/panels/partition_view.h"
#include "app/gui/panels/problems_panel.h"
#include "app/gui/panels/project_panel.h"
#include "app/gui/sidebar/board_card.h"
#include "app/gui/sidebar/layout_card.h"

class QSplitter;
class QTabWidget;

namespace esparted::gui {

/// The views of what is open: the side bar, the map, the grid and the tabs. It keeps them in step.
class Workbench : public QWidget {
    Q_OBJECT

public:
    Workbench(Document &document, DeviceSession &session, PendingChanges &changes, BoardLink &link,
              ConsoleSession &consoleSession);

    /// Brings one of the views forward, and gives it the focus.
    void goTo(QWidget *view);
    /// Problems if there are any, and else Contents.
    void showWhatMatters();
    /// Takes what is being typed in any view.
    void finishEditing();

    BoardCard *const board;
    LayoutCard *const source;
    FlashMap *const map;
    PartitionView *const grid;
    ContentsPanel *const contents;
    ProblemsPanel *const problems;
    ChangesPanel *const pending;
    CsvPanel *const csv;
    ConsolePanel *const console;
    ProjectPanel *const project;

signals:
    void noticed(esparted::Severity severity, const QString &message);

protected:
    void changeEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    QWidget *sideBar();
    void connectViews();
    void follow();
    void titleTabs();
    void shareHeight();
    qsizetype problemCount() const;

    Document &m_document;
    DeviceSession &m_session;
    BoardLink &m_link;
    QSplitter *m_splitter;
    QTabWidget *m_tabs;
    bool m_userSetsHeights = false;
    bool m_boardFails = false;
};

} // namespace esparted::gui
