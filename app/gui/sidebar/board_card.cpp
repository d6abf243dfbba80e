#include "app/gui/sidebar/board_card.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/hint_page.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/board_words.h"
#include "app/gui/device/port_box.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QBoxLayout>
#include <QEvent>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace esparted::gui {

BoardCard::BoardCard(DeviceSession &session, QWidget *parent)
    : QWidget(parent), m_session(session), m_offline(new QWidget), m_port(new PortBox),
      m_connect(new QPushButton(iconOf(Glyph::Usb), Tr::tr("Connect"))), m_online(new QWidget), m_chip(boldLabel()),
      m_location(mutedLabel()), m_verdictIcon(new QLabel), m_verdict(plainLabel()), m_remarks(plainLabel()),
      m_verify(new QPushButton(Tr::tr("Test the Checksums"))), m_extras(new QVBoxLayout),
      m_history(new QPushButton(iconOf(Glyph::History), Tr::tr("History…"))),
      m_disconnect(new QPushButton(iconOf(Glyph::Disconnect), {}))
{
    auto *offline = new QVBoxLayout(m_offline);
    offline->setContentsMargins({});
    offline->addWidget(mutedLabel(Tr::tr("Connect one to see what is on it, and to change it without losing data.")));
    offline->addWidget(m_port);
    offline->addWidget(m_connect);

    // A long name must not widen the side bar.
    for (QLabel *label : {m_location, m_verdict, m_remarks})
        label->setMinimumWidth(1);
    auto *verdict = new QHBoxLayout;
    verdict->addWidget(m_verdictIcon, 0, Qt::AlignTop);
    verdict->addWidget(m_verdict, 1);
    m_extras->setSpacing(0);
    auto *online = new QVBoxLayout(m_online);
    online->setContentsMargins({});
    online->addWidget(m_chip);
    online->addWidget(m_location);
    online->addLayout(verdict);
    online->addWidget(m_verify);
    online->addWidget(m_remarks);
    online->addLayout(m_extras);
    online->addWidget(m_history);
    online->addWidget(m_disconnect);

    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(mutedLabel(Tr::tr("Board").toUpper()));
    column->addWidget(m_offline);
    column->addWidget(m_online);

    connect(m_connect, &QPushButton::clicked, this, &BoardCard::connectWanted);
    connect(m_disconnect, &QPushButton::clicked, this, &BoardCard::disconnectWanted);
    connect(m_verify, &QPushButton::clicked, &session, &DeviceSession::verify);
    connect(m_history, &QPushButton::clicked, this, &BoardCard::historyWanted);
    connect(m_port->lineEdit(), &QLineEdit::returnPressed, m_connect, &QPushButton::click);
    connect(m_port, &QComboBox::editTextChanged, this, &BoardCard::follow);
    connect(&session, &DeviceSession::stateChanged, this, &BoardCard::follow);
    connect(&session, &DeviceSession::busyChanged, this, &BoardCard::follow);
    connect(&session, &DeviceSession::connected, this, [this] {
        if (const FlashInfo &flash = m_session.state()->info.flash; !flash.isImageFile)
            m_port->setEditText(flash.location);
    });
    follow();
}

void BoardCard::showPorts(const QList<PortInfo> &ports)
{
    m_port->showPorts(ports);
}

QString BoardCard::place()
{
    if (m_port->place().isEmpty())
        m_port->setFocus();
    return m_port->place();
}

void BoardCard::follow()
{
    const std::optional<BoardState> &state = m_session.state();
    m_offline->setVisible(!state);
    m_online->setVisible(state.has_value());
    m_connect->setEnabled(!m_session.isBusy() && !m_port->place().isEmpty());
    m_verify->setEnabled(!m_session.isBusy());
    m_history->setEnabled(!m_session.isBusy());
    m_disconnect->setEnabled(!m_session.isBusy());
    setFocusTarget(this, state ? static_cast<QWidget *>(m_history) : m_port);
    if (state) {
        describe(*state);
        listExtras(*state);
    }
}

void BoardCard::describe(const BoardState &state)
{
    const FlashInfo &flash = state.info.flash;
    const QString chip = flash.isPartitionImage  ? Tr::tr("Partition image")
                         : flash.chip == nullptr ? Tr::tr("Unknown chip")
                                                 : (flash.chip->name + (' ' + flash.revision)).trimmed();
    m_chip->setText(chip + ", " + sizeForPeople(state.info.flashSize));
    m_location->setText(withBreaks(flash.isImageFile ? plainText(QFileInfo(flash.location).fileName())
                                                     : plainText(flash.location) + '\n' + flash.mac));
    m_location->setToolTip(plainToolTip(flash.isImageFile ? shownPath(flash.location) : plainText(flash.location)));
    m_disconnect->setText(flash.isImageFile ? Tr::tr("Close the Image") : Tr::tr("Disconnect"));

    const BootSummary summary = bootSummary(state.info);
    const QIcon icon =
        summary.verdict == BootSummary::Boots
            ? iconOf(Glyph::Sound, QRgb(isDark(palette()) ? 0x5fd38d : 0x1a7f37))
            : severityIcon(summary.verdict == BootSummary::Fails ? Severity::Error : Severity::Note, palette());
    m_verdictIcon->setPixmap(icon.pixmap(QSize(1, 1) * (fontMetrics().height() + 2), devicePixelRatio()));
    m_verdict->setText(summary.text);
    m_verify->setVisible(summary.verdict == BootSummary::Unchecked && state.info.tableState == TableState::Ok &&
                         !flash.isPartitionImage);
    m_verdictIcon->setVisible(!flash.isPartitionImage);
    m_verdict->setVisible(!flash.isPartitionImage);
    QStringList remarks = boardRemarks(state);
    if (!m_session.isInLoader())
        remarks << Tr::tr("The firmware has the board until your next command.");
    else if (state.hasRun)
        remarks << Tr::tr("The firmware has run since this was read.");
    m_remarks->setText(remarks.join('\n'));
    m_remarks->setVisible(!remarks.isEmpty());
}

void BoardCard::listExtras(const BoardState &state)
{
    QList<Banner::Choice> extras;
    if (state.info.bootloader)
        extras.append({Tr::tr("Bootloader"), [this] { emit bootloaderChosen(); }});
    for (const Unlisted &found : state.unlisted) {
        extras.append({Tr::tr("%1 at %2").arg(found.format, hexText(found.range.offset)),
                       [this, place = found.row()] { emit unlistedChosen(place); }});
    }
    QStringList titles;
    for (const Banner::Choice &extra : std::as_const(extras))
        titles << extra.label;
    if (std::exchange(m_extraTitles, titles) == titles)
        return;
    emptyOut(m_extras);
    for (qsizetype index = 0; index < extras.size(); ++index) {
        auto *button = new QToolButton;
        button->setText(extras[index].label);
        button->setIcon(iconOf(index == 0 && state.info.bootloader ? Glyph::Chip : Glyph::Folder));
        button->setToolTip(Tr::tr("It lies outside the table. Click to see it under Contents."));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, extras[index].action);
        m_extras->addWidget(button);
        setTabOrder(m_history->previousInFocusChain(), button);
    }
}

void BoardCard::changeEvent(QEvent *event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        follow();
}

} // namespace esparted::gui
