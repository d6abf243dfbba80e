#include "app/gui/commands/firmware_commands.h"

#include "app/gui/changes/plan_dialog.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "device/board/backup.h"
#include "device/plan/install/build_choice.h"
#include "model/firmware/firmware.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QFileInfo>
#include <QMenu>

namespace esparted::gui {

FirmwareCommands::FirmwareCommands(const Workspace &workspace, ApplyCommands &apply, QMenu *menu)
    : QObject(workspace.window), m_workspace(workspace), m_apply(apply),
      m_install(
          menu->addAction(iconOf(Glyph::Install), Tr::tr("Install &Firmware…"), Qt::CTRL | Qt::Key_U, this, [this] {
              install(askOpenPath(m_workspace.window, Tr::tr("Install Firmware"),
                                  Tr::tr("Firmware and manifests (*.bin *.json)")));
          }))
{
    m_install->setToolTip(Tr::tr("Puts new firmware on the board, and keeps its settings and files."));
    const auto hasBoard = [this] { return m_workspace.hasWholeBoard(); };
    workspace.rules.enableWhen(hasBoard, m_install);
    workspace.rules.enableWhen(hasBoard, menu->addAction(Tr::tr("Install a Buil&d Folder…"), this, [this] {
        install(askFolder(m_workspace.window, Tr::tr("Install a Build or a Project")));
    }));
    workspace.rules.enableWhen(hasBoard,
                               menu->addAction(Tr::tr("&Back Up the Flash…"), this, &FirmwareCommands::backUp));
    workspace.rules.enableWhen(hasBoard,
                               menu->addAction(Tr::tr("R&estore the Flash…"), this, &FirmwareCommands::restore));
    connect(workspace.views.problems, &ProblemsPanel::installRequested, m_install, &QAction::trigger);
}

void FirmwareCommands::install(const QString &source)
{
    if (source.isEmpty() || !m_workspace.hasWholeBoard())
        return;
    const std::optional<Project> &project = m_workspace.document.project();
    const QString environment =
        project && QFileInfo(project->folder) == QFileInfo(source) ? project->environment : QString();
    // The firmware is not let back in between reading this and planning.
    auto *holder = new QObject(this);
    m_workspace.session.keepInLoaderFor(holder);
    connect(&m_workspace.session, &DeviceSession::busyChanged, holder, [this, holder] {
        if (!m_workspace.session.isBusy())
            holder->deleteLater();
    });
    m_workspace.session.run(DeviceSession::Effect::Reads, [this, source, environment](Board &board) {
        const auto firmware =
            std::make_shared<const Firmware>(readFirmware({source}, buildChoiceOf(board.info().flash, environment)));
        return [this, firmware] {
            m_workspace.changes.add(
                {InstallWish{firmware},
                 Tr::tr("Install %1, and keep the settings and files.").arg(plainText(firmware->name))},
                "install");
            if (const PlanDialog *dialog = m_apply.review()) {
                // Firmware that was refused would stand in the way of every later change.
                connect(dialog, &QDialog::rejected, this, [this, dialog] {
                    if (dialog->wasRefused())
                        m_workspace.changes.removeAllLike(InstallWish{});
                });
            }
        };
    });
}

void FirmwareCommands::backUp()
{
    const QString path = askSavePath(m_workspace.window, Tr::tr("Back Up the Flash"), imageFilter(), "backup.bin");
    if (path.isEmpty())
        return;
    m_workspace.session.run(DeviceSession::Effect::Reads, [this, path](Board &board) {
        backupFlash(board, path);
        return [this, path] {
            m_workspace.banner.say(Severity::Note, Tr::tr("Read and verified: %1").arg(shownPath(path)));
        };
    });
}

void FirmwareCommands::restore()
{
    const QString path = askOpenPath(m_workspace.window, Tr::tr("Restore the Flash from a File"), imageFilter());
    if (path.isEmpty() || !m_workspace.queue({RestoreWish{path}, Tr::tr("Replace everything on the board with %1.")
                                                                     .arg(plainText(QFileInfo(path).fileName()))}))
        return;
    // Left pending, it would set aside all that the user does next.
    const auto withdraw = [this] { m_workspace.changes.removeAllLike(RestoreWish{}); };
    if (const PlanDialog *dialog = m_apply.review())
        connect(dialog, &QDialog::rejected, this, withdraw);
    else
        withdraw();
}

} // namespace esparted::gui
