#pragma once

#include "app/gui/commands/board_table.h"
#include "device/board/rescue/rescue.h"

namespace esparted::gui {

/// The buttons beside the board's problems. Each makes a pending change, and none writes.
class RepairCommands : public QObject {
public:
    RepairCommands(const Workspace &workspace, FileCommands &files, BoardTable &table, QMenu *menu);

private:
    void takeRemedy(const Remedy &remedy);
    void mend(const Misfit &misfit);
    void rescue();
    void propose(const RescuedTable &table);

    Workspace m_workspace;
    Document &m_document;
    FileCommands &m_files;
    BoardTable &m_table;
};

} // namespace esparted::gui
