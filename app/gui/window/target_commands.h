#pragma once

#include "app/gui/window/workspace.h"
#include "device/qemu/qemu.h"

class QMenu;

namespace esparted::gui {

/// The commands that choose what to connect to, and how: an image, a QEMU of our own, the link's speed.
class TargetCommands : public QObject {
public:
    TargetCommands(const Workspace &workspace, QMenu *menu);

    void setEnabled(bool isIdle);
    bool runsQemu() const { return m_qemu.isRunning(); }
    void stopQemu() { m_qemu.stop(); }
    /// Boots the image that QEMU last ran.
    void bootLastImage() { startQemu(m_qemuImage, Qemu::Mode::Boot); }

private:
    void startQemu(const QString &image, Qemu::Mode mode);

    Workspace m_workspace;
    DeviceSession &m_session;
    QWidget *m_window;
    QList<QAction *> m_needIdle;
    Qemu m_qemu;
    QString m_qemuImage;
};

} // namespace esparted::gui
