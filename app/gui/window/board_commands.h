#pragma once

#include "app/gui/window/target_commands.h"
#include "app/gui/window/transfer_commands.h"
#include "device/journal/replay.h"

class QMenu;

namespace esparted::gui {

class FileCommands;

/// The Board menu, and what the window says of the connection.
class BoardCommands : public QObject {
    Q_OBJECT

public:
    BoardCommands(const Workspace &workspace, FileCommands &files, QMenu *menu);

private:
    void updateActions();
    void greet();
    void reportFailure(const Failure &failure);
    void reportDisconnect(bool restarted);
    bool offerRecovery(const QString &preface = {});

    void loadTable();
    void plan(bool tableOnly);
    /// Asks, and then takes a change back.
    void goBack(Replay goal);
    void runReplay(Replay goal, const std::optional<ReplayPlan> &reviewed = {});
    /// Runs work that changes the board, and says so once it is verified. The work returns a warning, or nothing.
    void write(const std::function<QString(Board &)> &work, const QString &outcome = {});
    /// `offersTable`: the board now has a table that did not come from the editor.
    void reportWritten(const QString &outcome = {}, bool offersTable = false, const QString &warning = {});

    Workspace m_workspace;
    DeviceSession &m_session;
    FileCommands &m_files;
    QWidget *m_window;
    QAction *m_loadTable = nullptr;
    QAction *m_connect = nullptr;
    QList<QAction *> m_needBoard;
    std::optional<TargetCommands> m_targets;
    std::optional<TransferCommands> m_transfers;
    bool m_wasImage = false;
};

} // namespace esparted::gui
