#include "app/gui/device/device_panel.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/port_box.h"
#include "app/gui/device/progress_row.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace esparted::gui {
namespace {

QString boardSummary(const BoardState &state)
{
    const BoardInfo &info = state.info;
    const FlashInfo &flash = info.flash;
    const QString chip =
        flash.chip == nullptr ? Tr::tr("Unknown chip") : (flash.chip->name + (' ' + flash.revision)).trimmed();
    QStringList lines{
        QStringList{chip, sizeForPeople(info.flashSize), flash.isImageFile ? Tr::tr("image file") : flash.mac}.join(
            ", ")};
    if (flash.security.flashEncryption)
        lines << Tr::tr("Flash encryption is on.");
    if (flash.security.secureBoot)
        lines << Tr::tr("Secure boot is on.");
    if (state.unfinished)
        lines << Tr::tr("An earlier change of this board was interrupted.");
    else if (info.tableState == TableState::Blank && !flash.isPartitionImage)
        lines << (info.bootloader ? Tr::tr("It has no partition table.")
                                  : Tr::tr("The flash is blank: it has no partition table."));
    else if (info.tableState != TableState::Ok || flash.isPartitionImage)
        lines << info.tableProblem;
    else if (info.tableOffset != defaultTableOffset)
        lines << Tr::tr("The table is at %1.").arg(hexText(info.tableOffset));
    if (info.startedApp() == nullptr && info.tableState != TableState::Encrypted)
        lines << Tr::tr("It does not boot. Problems says why.");
    return lines.join('\n');
}

QString appText(const AppSlot &slot)
{
    if (!slot.image)
        return slot.problem.isEmpty() ? Tr::tr("empty") : Tr::tr("unreadable");
    return slot.image->app ? plainText(slot.image->app->projectName + ' ' + slot.image->app->version) : Tr::tr("app");
}

} // namespace

QString holdingText(const BoardState &state, const Partition &partition)
{
    if (state.info.apps.contains(partition.id))
        return appText(state.info.apps[partition.id]);
    if (!state.usage.contains(partition.id))
        return partition.isPrimary() ? QString() : "…";
    const Usage usage = state.usage[partition.id];
    if (usage.blank)
        return Tr::tr("empty");
    const QString format = usage.format.isEmpty() ? Tr::tr("data") : usage.format;
    return usage.problem.isEmpty() ? format : Tr::tr("%1, unreadable").arg(format);
}

DevicePanel::DevicePanel(DeviceSession &session, QWidget *parent)
    : QWidget(parent), m_session(session), m_port(new PortBox), m_connect(new QPushButton), m_summary(plainLabel()),
      m_list(new QTreeWidget), m_buttons(new QWidget)
{
    m_list->setAccessibleName(Tr::tr("Partitions on the board"));
    m_list->setColumnCount(3);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setMinimumHeight(2 * fontMetrics().height());
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(1, QHeaderView::Stretch);

    auto *portRow = new QHBoxLayout;
    portRow->addWidget(m_port, 1);
    portRow->addWidget(m_connect);
    auto *column = new QVBoxLayout(this);
    column->addLayout(portRow);
    column->addWidget(m_summary);
    column->addWidget(m_list, 100);
    column->addWidget(new ProgressRow(session));
    column->addStretch(1);
    column->addWidget(m_buttons);

    connect(m_connect, &QPushButton::clicked, this, &DevicePanel::toggleConnection);
    connect(m_port->lineEdit(), &QLineEdit::returnPressed, this, &DevicePanel::toggleConnection);
    connect(m_port, &QComboBox::editTextChanged, this, &DevicePanel::follow);
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this] { emit partitionSelected(selectedPartitionId()); });
    connect(&session, &DeviceSession::stateChanged, this, &DevicePanel::follow);
    connect(&session, &DeviceSession::busyChanged, this, &DevicePanel::follow);
    follow();
}

void DevicePanel::setActions(QAction *loadTable, QAction *apply, QMenu *more, QMenu *forPartition)
{
    auto *row = new QHBoxLayout(m_buttons);
    row->setContentsMargins({});
    for (QAction *action : {loadTable, apply}) {
        auto *button = new QToolButton;
        button->setDefaultAction(action);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        row->addWidget(button);
    }
    auto *moreButton = new QPushButton(Tr::tr("More"));
    moreButton->setMenu(more);
    row->addWidget(moreButton);
    m_buttons->updateGeometry();
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->addActions(forPartition->actions());
}

void DevicePanel::toggleConnection()
{
    if (m_session.isBusy())
        return;
    if (m_session.state())
        m_session.disconnectBoard();
    else if (m_port->currentText().trimmed().isEmpty())
        m_port->setFocus();
    else
        m_session.connectTo(m_port->target());
}

void DevicePanel::forgetPort()
{
    m_port->clearEditText();
}

int DevicePanel::selectedPartitionId() const
{
    return m_list->currentItem() == nullptr ? 0 : m_list->currentItem()->data(0, Qt::UserRole).toInt();
}

void DevicePanel::selectPartition(int id)
{
    const QSignalBlocker quiet(m_list);
    QTreeWidgetItem *found = nullptr;
    for (int index = 0; index < m_list->topLevelItemCount(); ++index) {
        if (m_list->topLevelItem(index)->data(0, Qt::UserRole).toInt() == id)
            found = m_list->topLevelItem(index);
    }
    m_list->setCurrentItem(found);
}

void DevicePanel::follow()
{
    const std::optional<BoardState> &state = m_session.state();
    if (state && m_port->currentText() != state->info.flash.location)
        m_port->setEditText(state->info.flash.location);
    m_port->setEnabled(!state && !m_session.isBusy());
    m_connect->setText(state ? Tr::tr("Disconnect") : Tr::tr("Connect"));
    m_connect->setEnabled(!m_session.isBusy() && (state || !m_port->currentText().trimmed().isEmpty()));
    m_summary->setText(state ? boardSummary(*state)
                             : Tr::tr("Connect a board, or open a flash image, to see what is on it and to repartition "
                                      "it without losing data."));
    m_summary->setTextInteractionFlags(state ? Qt::TextSelectableByMouse : Qt::NoTextInteraction);
    m_list->setVisible(state.has_value());
    setFocusProxy(state ? static_cast<QWidget *>(m_list) : m_port);

    // Ids are places in the table, so in another table they mean other partitions.
    const Partitions listed = state ? state->info.table.partitions : Partitions();
    const int selected = std::exchange(m_listed, listed) == listed ? selectedPartitionId() : 0;
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    if (state)
        listPartitions(*state);
    selectPartition(selected);
}

void DevicePanel::listPartitions(const BoardState &state)
{
    for (const Partition &partition : state.info.table.partitions) {
        const QString holding = holdingText(state, partition);
        const std::optional<qint64> used = state.usedBytes(partition.id);
        const bool starts = state.info.startedApp() == &partition;
        auto *item =
            new QTreeWidgetItem(m_list, {plainText(partition.name),
                                         starts ? Tr::tr("%1: %2").arg(state.info.bootVerdict(), holding) : holding,
                                         used.value_or(0) > 0 ? sizeForPeople(*used) : QString()});
        item->setData(0, Qt::UserRole, partition.id);
        item->setIcon(0, swatchIcon(partition));
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        const AppSlot slot = state.info.apps.value(partition.id);
        const QString idf =
            slot.image && slot.image->app ? "\nESP-IDF " + plainText(slot.image->app->idfVersion) : QString();
        item->setToolTip(1, plainToolTip(item->text(1) + idf));
    }
    if (state.info.bootloader) {
        auto *item = new QTreeWidgetItem(
            m_list, {Tr::tr("boot"), Tr::tr("Bootloader"), sizeForPeople(state.info.bootloader->length())});
        item->setData(0, Qt::UserRole, bootloaderItemId);
        item->setIcon(0, swatchIcon({.type = type::bootloader}));
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
    }
}

} // namespace esparted::gui
