#include "app/gui/commands/connection_commands.h"

#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/port_box.h"
#include "device/qemu/qemu_image.h"
#include "model/support/tr.h"

#include <QActionGroup>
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

ConnectionCommands::ConnectionCommands(const Workspace &workspace, BoardTable &table, QMenu *menu)
    : QObject(workspace.window), m_workspace(workspace), m_session(workspace.session), m_table(table)
{
    ActionRules &rules = workspace.rules;
    const auto isFree = [this] { return !m_session.isBusy(); };
    rules.enableWhen(isFree, menu->addAction(iconOf(Glyph::Usb), Tr::tr("&Connect or Disconnect"), Qt::CTRL | Qt::Key_K,
                                             this, &ConnectionCommands::toggle));
    rules.enableWhen(isFree, menu->addAction(Tr::tr("Open a Flash &Image…"), Qt::CTRL | Qt::Key_I, this, [this] {
        if (const QString path = askOpenPath(m_workspace.window, Tr::tr("Open a Flash Image"), imageFilter());
            !path.isEmpty())
            connectTo(path);
    }));
    QMenu *qemu = menu->addMenu(Tr::tr("Start in &QEMU"));
    rules.enableWhen([this] { return !m_session.isBusy() && !m_qemu.isRunning(); }, qemu->menuAction());
    qemu->addAction(Tr::tr("&Boot a Copy of an Image"), this, [this] { bootInQemu(imageForQemu()); });
    qemu->addAction(Tr::tr("&Connect to an Image"), this, &ConnectionCommands::connectThroughQemu);
    addLinkOptions(menu->addMenu(Tr::tr("Connection &Speed")));
    rules.enableWhen([this] { return m_workspace.isReady(); },
                     menu->addAction(Tr::tr("Read A&gain"), Qt::Key_F5, &m_session, &DeviceSession::readAgain));
    rules.enableWhen(
        [this] { return m_session.state() && m_session.state()->info.tableState == TableState::Ok; },
        menu->addAction(Tr::tr("&Load Table"), Qt::CTRL | Qt::Key_L, this, [this] { m_table.loadOnRequest(); }));

    connect(workspace.views.board, &BoardCard::connectWanted, this, &ConnectionCommands::toggle);
    connect(workspace.views.board, &BoardCard::disconnectWanted, this, &ConnectionCommands::toggle);
    connect(&m_session, &DeviceSession::connected, this, &ConnectionCommands::greet);
    connect(&m_session, &DeviceSession::disconnected, this, &ConnectionCommands::reportDisconnect);
    connect(&m_session, &DeviceSession::failed, this, [this] {
        m_isOpeningImage = false;
        m_greeting.clear();
        if (!m_session.state())
            m_qemu.stop();
    });
}

void ConnectionCommands::connectTo(const QString &place)
{
    // After a pulled cable, the changes wait for this very connection.
    const bool isBack = !m_session.state() && place == m_lastPlace;
    if (m_session.isBusy() || (!isBack && !m_workspace.mayDropChanges()))
        return;
    if (!isBack)
        m_workspace.changes.discard();
    const Target target = targetAt(place);
    m_isOpeningImage = !target.image.isEmpty();
    m_workspace.banner.hide();
    m_session.connectTo(target);
}

void ConnectionCommands::toggle()
{
    if (!m_session.state()) {
        if (const QString place = m_workspace.views.board->place(); !place.isEmpty())
            connectTo(place);
    } else if (m_workspace.mayDropChanges()) {
        if (m_workspace.changes.hasWishes())
            m_workspace.changes.discard();
        m_session.disconnectBoard();
    }
}

void ConnectionCommands::greet()
{
    const FlashInfo &flash = m_session.state()->info.flash;
    m_wasImage = flash.isImageFile;
    m_lastPlace = flash.location;
    if (flash.location != m_qemu.port())
        m_qemu.stop();
    if (flash.isImageFile)
        rememberRecent(flash.location);
    m_table.greet(std::exchange(m_isOpeningImage, false));
    if (!m_greeting.isEmpty())
        m_workspace.banner.say(Severity::Warning, std::exchange(m_greeting, {}));
    m_workspace.views.showWhatMatters();
}

void ConnectionCommands::reportDisconnect(bool restarted)
{
    Banner &banner = m_workspace.banner;
    if (m_session.isBusy() || m_wasImage) {
        banner.hide();
    } else if (m_qemu.isRunning()) {
        m_qemu.stop();
        banner.say(Severity::Note, Tr::tr("QEMU has stopped."),
                   {{Tr::tr("Boot the Image"), [this] { bootInQemu(m_qemu.flashImage()); }}});
    } else {
        banner.say(Severity::Note,
                   restarted ? Tr::tr("The board was restarted.")
                             : Tr::tr("The board was not restarted. Press its reset button to run the firmware."));
    }
}

QString ConnectionCommands::imageForQemu()
{
    const std::optional<BoardState> &state = m_session.state();
    if (state && state->info.flash.isImageFile && !state->info.flash.isPartitionImage)
        return state->info.flash.location;
    return askOpenPath(m_workspace.window, Tr::tr("Open a Flash Image"), imageFilter());
}

void ConnectionCommands::bootInQemu(const QString &image)
{
    if (!image.isEmpty() && attempt(m_workspace.window, [&] { m_workspace.console.bootCopyOf(image); }))
        m_workspace.views.goTo(m_workspace.views.console);
}

void ConnectionCommands::connectThroughQemu()
{
    const QString image = imageForQemu();
    if (image.isEmpty() || !m_workspace.mayDropChanges())
        return;
    attempt(m_workspace.window, [&] {
        const bool needsCopy = !suitsQemu(image);
        m_qemu.start(chipOfImage(image, m_workspace.document.design().settings.chip), image, Qemu::Mode::Download,
                     needsCopy ? Qemu::Use::Copy : Qemu::Use::InPlace);
        if (needsCopy)
            m_greeting = Tr::tr(
                "The file is not a whole flash, so QEMU works on a copy. To keep what you change, back up the flash.");
        m_workspace.changes.discard();
        m_session.connectTo({.port = m_qemu.port()});
    });
}

} // namespace esparted::gui
