#pragma once

#include "app/gui/commands/apply_commands.h"

namespace esparted::gui {

/// Whole firmware and whole flash: installing, backing up and restoring.
class FirmwareCommands : public QObject {
public:
    FirmwareCommands(const Workspace &workspace, ApplyCommands &apply, QMenu *menu);

    QAction *installAction() const { return m_install; }
    /// A merged image, an app, a manifest or a build's folder. The plan opens once it has been read.
    void install(const QString &source);

private:
    void backUp();
    void restore();

    Workspace m_workspace;
    ApplyCommands &m_apply;
    QAction *m_install;
};

} // namespace esparted::gui
