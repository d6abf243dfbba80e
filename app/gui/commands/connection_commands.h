#pragma once

#include "app/gui/commands/board_table.h"
#include "device/qemu/qemu.h"

namespace esparted::gui {

/// Choosing what to connect to, and how: a port, an image, a QEMU of our own, the link's speed.
class ConnectionCommands : public QObject {
    Q_OBJECT

public:
    ConnectionCommands(const Workspace &workspace, BoardTable &table, QMenu *menu);

    /// A port, an address or a flash image.
    void connectTo(const QString &place);

private:
    void toggle();
    void greet();
    void reportDisconnect(bool restarted);
    /// The open image, or else one that the user chooses. Empty on Cancel.
    QString imageForQemu();
    void connectThroughQemu();
    void bootInQemu(const QString &image);

    Workspace m_workspace;
    DeviceSession &m_session;
    BoardTable &m_table;
    Qemu m_qemu;
    bool m_isOpeningImage = false;
    bool m_wasImage = false;
    QString m_greeting;
    QString m_lastPlace;
};

} // namespace esparted::gui
