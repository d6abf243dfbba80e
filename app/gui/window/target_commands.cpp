#include "app/gui/window/target_commands.h"

#include "app/gui/common/prompts.h"
#include "app/gui/device/qemu_console.h"
#include "model/support/tr.h"

#include <QActionGroup>
#include <QFileInfo>
#include <QMenu>
#include <QSettings>

namespace esparted::gui {
namespace {

void addLinkOptions(QMenu *menu)
{
    auto *rates = new QActionGroup(menu);
    for (const int baud : {0, 115200, 230400, 460800, 921600, 2000000}) {
        QAction *action = menu->addAction(baud == 0 ? Tr::tr("Automatic Baud Rate") : QString::number(baud), [baud] {
            if (baud == 0)
                QSettings().remove("baud");
            else
                QSettings().setValue("baud", baud);
        });
        action->setCheckable(true);
        action->setChecked(QSettings().value("baud").toInt() == baud);
        rates->addAction(action);
    }
    menu->addSeparator();
    QAction *romOnly =
        menu->addAction(Tr::tr("Use the ROM Loader Only"), [](bool on) { QSettings().setValue("romOnly", on); });
    romOnly->setCheckable(true);
    romOnly->setChecked(QSettings().value("romOnly").toBool());
}

} // namespace

TargetCommands::TargetCommands(const Workspace &workspace, QMenu *menu)
    : m_workspace(workspace), m_session(workspace.session), m_window(workspace.window)
{
    const auto withImage = [this](const std::function<void(const QString &)> &command) {
        return [this, command] {
            if (const QString path = askOpenPath(m_window, Tr::tr("Open a Flash Image"), imageFilter());
                !path.isEmpty())
                command(path);
        };
    };
    m_needIdle << menu->addAction(Tr::tr("Open a Flash &Image…"), Qt::CTRL | Qt::Key_I, this,
                                  withImage([this](const QString &path) { m_session.connectTo({.image = path}); }));
    QMenu *qemu = menu->addMenu(Tr::tr("Start in &QEMU"));
    m_needIdle << qemu->menuAction();
    connect(qemu, &QMenu::aboutToShow, this, [this, qemu] {
        for (QAction *action : qemu->actions())
            action->setEnabled(!m_qemu.isRunning());
    });
    qemu->addAction(Tr::tr("&Connect to an Image…"), this,
                    withImage([this](const QString &path) { startQemu(path, Qemu::Mode::Download); }));
    qemu->addAction(Tr::tr("&Boot an Image…"), this,
                    withImage([this](const QString &path) { startQemu(path, Qemu::Mode::Boot); }));
    addLinkOptions(menu->addMenu(Tr::tr("Connection &Speed")));
}

void TargetCommands::setEnabled(bool isIdle)
{
    for (QAction *action : std::as_const(m_needIdle))
        action->setEnabled(isIdle);
}

void TargetCommands::startQemu(const QString &image, Qemu::Mode mode)
{
    attempt(m_window, [&] {
        // QEMU changes the file in place, so nothing else may have it open.
        const bool isOpen = m_session.state() && QFileInfo(m_session.state()->info.flash.location) == QFileInfo(image);
        if (m_qemu.isRunning())
            throw Failure(Failure::Refused, Tr::tr("QEMU is already running."), Tr::tr("Disconnect from it first."));
        Progress unused;
        const Chip *chip = Board({.image = image}, unused).info().flash.chip;
        if (chip == nullptr)
            chip = m_workspace.document.design().settings.chip;
        if (chip == nullptr)
            throw Failure(Failure::Invalid, Tr::tr("The image has no bootloader that tells its chip."),
                          Tr::tr("Choose the chip in the toolbar."));
        if (mode == Qemu::Mode::Download) {
            m_qemu.start(*chip, image, mode);
            m_qemuImage = image;
            m_session.connectTo({.port = m_qemu.port()});
            return;
        }
        if (isOpen)
            m_session.disconnectBoard();
        QemuConsole(*chip, image, m_window).exec();
        if (isOpen)
            m_session.connectTo({.image = image});
    });
}

} // namespace esparted::gui
