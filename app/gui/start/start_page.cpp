#include "app/gui/start/start_page.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/focus.h"
#include "app/gui/common/hint_page.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/port_box.h"
#include "app/gui/start/start_tile.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace esparted::gui {
namespace {

QWidget *titledColumn(const QString &title, QLayout *body)
{
    auto *widget = new QWidget;
    auto *column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    column->addWidget(boldLabel(title));
    column->addLayout(body);
    column->addStretch();
    return widget;
}

QLayout *masthead()
{
    auto *logo = new QLabel;
    logo->setPixmap(applicationIcon().pixmap(QSize(64, 64), logo->devicePixelRatio()));
    QLabel *name = plainLabel("ESParted");
    QFont large = name->font();
    large.setPointSizeF(large.pointSizeF() * 2.2);
    name->setFont(large);
    auto *words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name);
    words->addWidget(mutedLabel(Tr::tr("Change an ESP32's flash layout, and keep its firmware, settings and files.")));
    auto *row = new QHBoxLayout;
    row->setSpacing(16);
    row->addWidget(logo);
    row->addLayout(words, 1);
    return row;
}

} // namespace

StartPage::StartPage(QWidget *parent)
    : QScrollArea(parent), m_boards(new QVBoxLayout),
      m_noBoard(mutedLabel(
          Tr::tr("Plug in a board, and it appears here. If it does not, try another cable: many only charge."))),
      m_port(new PortBox), m_starts(new QVBoxLayout), m_recent(new QVBoxLayout),
      m_noRecent(
          mutedLabel(Tr::tr("What you open is listed here. You can also drop a file or a folder on this window.")))
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    auto *recent = new QVBoxLayout;
    recent->addLayout(m_recent);
    recent->addWidget(m_noRecent);
    auto *columns = new QHBoxLayout;
    columns->setSpacing(24);
    columns->addWidget(boardColumn(), 1);
    columns->addWidget(titledColumn(Tr::tr("Open or create"), m_starts), 1);
    columns->addWidget(titledColumn(Tr::tr("Recent"), recent), 1);

    auto *content = new QWidget;
    content->setMaximumWidth(fontMetrics().averageCharWidth() * 180);
    auto *column = new QVBoxLayout(content);
    column->setSpacing(28);
    column->addStretch(1);
    column->addLayout(masthead());
    column->addLayout(columns);
    column->addStretch(2);
    auto *page = new QWidget;
    auto *centred = new QHBoxLayout(page);
    centred->addStretch(1);
    centred->addWidget(content, 100);
    centred->addStretch(1);
    setWidget(page);
    showPorts({});
}

QWidget *StartPage::boardColumn()
{
    m_port->lineEdit()->setPlaceholderText(Tr::tr("Another port or address"));
    m_port->setFollowsBoards(false);
    auto *connectButton = new QPushButton(Tr::tr("Connect"));
    connectButton->setEnabled(false);
    connect(m_port, &QComboBox::editTextChanged, connectButton,
            [this, connectButton] { connectButton->setEnabled(!m_port->place().isEmpty()); });
    connect(m_port->lineEdit(), &QLineEdit::returnPressed, connectButton, &QPushButton::click);
    connect(connectButton, &QPushButton::clicked, this, [this] { emit portChosen(m_port->place()); });
    auto *other = new QHBoxLayout;
    other->addWidget(m_port, 1);
    other->addWidget(connectButton);
    auto *body = new QVBoxLayout;
    body->addLayout(m_boards);
    body->addWidget(m_noBoard);
    body->addLayout(other);
    return titledColumn(Tr::tr("Connect a board"), body);
}

void StartPage::showPorts(const QList<PortInfo> &ports)
{
    m_port->showPorts(ports);
    QList<PortInfo> boards = ports;
    boards.removeIf([](const PortInfo &port) { return port.vendorId == 0; });
    if (const QString usual = qEnvironmentVariable("ESPPORT");
        !usual.isEmpty() && std::ranges::count(boards, usual, &PortInfo::path) == 0)
        boards.prepend({usual});
    emptyOut(m_boards);
    for (const PortInfo &port : std::as_const(boards)) {
        auto *tile = new StartTile(iconOf(Glyph::Usb, QRgb(0x009e73)), plainText(port.path),
                                   sentences(port.description.isEmpty() ? QString() : plainText(port.description) + '.',
                                             Tr::tr("See what is on it.")));
        connect(tile, &QAbstractButton::clicked, this, [this, path = port.path] { emit portChosen(path); });
        m_boards->addWidget(tile);
    }
    m_noBoard->setVisible(boards.isEmpty());
    chainFocus();
    // Enter then connects, unless the user has already gone to another field.
    if (!boards.isEmpty() && isVisible() && !m_port->hasFocus())
        m_boards->itemAt(0)->widget()->setFocus();
}

void StartPage::addStart(QAction *action, const QString &title, const QString &description)
{
    auto *tile = new StartTile(action->icon(), title, description);
    connect(tile, &QAbstractButton::clicked, action, &QAction::trigger);
    m_starts->addWidget(tile);
    chainFocus();
}

void StartPage::showRecent(const QStringList &paths)
{
    constexpr int mostShown = 5;
    emptyOut(m_recent);
    for (const QString &path : paths.mid(0, mostShown)) {
        // Told by the name alone, since looking at a network path that has gone can take half a minute.
        const QFileInfo file(path);
        auto *tile = new StartTile(iconOf(file.suffix().isEmpty() ? Glyph::Project : Glyph::File),
                                   plainText(file.fileName()), shownPath(file.path()), true);
        connect(tile, &QAbstractButton::clicked, this, [this, path] { emit recentChosen(path); });
        m_recent->addWidget(tile);
    }
    m_noRecent->setVisible(paths.isEmpty());
    chainFocus();
}

void StartPage::chainFocus()
{
    QWidgetList order;
    const auto take = [&order](const QLayout *layout) {
        for (int index = 0; index < layout->count(); ++index)
            order << layout->itemAt(index)->widget();
    };
    take(m_boards);
    const qsizetype boards = order.size();
    order << m_port << m_port->parentWidget()->findChild<QPushButton *>();
    take(m_starts);
    take(m_recent);
    for (qsizetype index = 1; index < order.size(); ++index)
        setTabOrder(order[index - 1], order[index]);
    setFocusTarget(this, boards > 0 || m_starts->isEmpty() ? order.first() : m_starts->itemAt(0)->widget());
}

} // namespace esparted::gui
