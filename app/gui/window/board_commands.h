#pragma once

#include "app/gui/window/workspace.h"
#include "device/qemu/qemu.h"

class QMenu;

namespace esparted::gui {

class FileCommands;

/// The Board menu, and what the window says of the connection.
class BoardCommands : public QObject {
    Q_OBJECT

public:
    BoardCommands(const Workspace &workspace, FileCommands &files, QMenu *menu);

private:
    void addWholeFlashCommands(QMenu *menu);
    void addPartitionCommands(QMenu *menu);
    void addTargetCommands(QMenu *menu);
    void updateActions();
    void greet();
    void reportFailure(const Failure &failure);
    void reportDisconnect(bool restarted);
    bool offerRecovery(const QString &preface = {});

    void loadTable();
    void plan(bool tableOnly);
    void rollBack();
    /// Runs work that changes the board, and says so once it is verified.
    void write(const std::function<void(Board &)> &work, const QString &outcome = {});
    /// `offersTable`: the board now has a table that did not come from the editor.
    void reportWritten(const QString &outcome = {}, bool offersTable = false);
    std::optional<Partition> selectedPartition() const;
    void startQemu(const QString &image, Qemu::Mode mode);

    Workspace m_workspace;
    DeviceSession &m_session;
    FileCommands &m_files;
    QWidget *m_window;
    QAction *m_loadTable = nullptr;
    QAction *m_bootSlot = nullptr;
    QList<QAction *> m_needBoard;
    QList<QAction *> m_needPartition;
    QList<QAction *> m_needIdle;
    bool m_wasImage = false;
    Qemu m_qemu;
    QString m_qemuImage;
};

} // namespace esparted::gui
