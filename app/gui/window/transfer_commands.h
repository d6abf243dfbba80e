#pragma once

#include "app/gui/window/workspace.h"
#include "device/plan/wish.h"

class QMenu;

namespace esparted::gui {

/// The commands that copy a partition or the whole flash from and to a file, erase one, or select an app.
class TransferCommands : public QObject {
public:
    /// Carries out the wish that it is given the maker of, on the device's thread, and then reports the outcome.
    using Writer = std::function<void(const std::function<Wish()> &makeWish, const QString &outcome)>;

    TransferCommands(const Workspace &workspace, Writer write, QMenu *partitionMenu, QMenu *boardMenu);

    void setEnabled(bool isReady);

private:
    void addPartitionCommands(QMenu *menu);
    void addWholeFlashCommands(QMenu *menu);
    std::optional<Partition> selectedPartition() const;

    Workspace m_workspace;
    DeviceSession &m_session;
    QWidget *m_window;
    Writer m_write;
    QAction *m_bootSlot = nullptr;
    QList<QAction *> m_needBoard;
    QList<QAction *> m_needPartition;
};

} // namespace esparted::gui
