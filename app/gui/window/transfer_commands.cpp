#include "app/gui/window/transfer_commands.h"

#include "app/gui/common/prompts.h"
#include "device/board/backup.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QFileInfo>
#include <QMenu>
#include <QRegularExpression>

namespace esparted::gui {
namespace {

QString backupPromise()
{
    return Tr::tr("What is there now is backed up first, so this can be undone.");
}

} // namespace

TransferCommands::TransferCommands(const Workspace &workspace, Writer write, QMenu *partitionMenu, QMenu *boardMenu)
    : m_workspace(workspace), m_session(workspace.session), m_window(workspace.window), m_write(std::move(write))
{
    addPartitionCommands(partitionMenu);
    addWholeFlashCommands(boardMenu);
}

void TransferCommands::setEnabled(bool isReady)
{
    for (QAction *action : std::as_const(m_needBoard))
        action->setEnabled(isReady);
    for (QAction *action : std::as_const(m_needPartition))
        action->setEnabled(isReady && selectedPartition());
    m_bootSlot->setEnabled(isReady && selectedPartition().value_or(Partition()).isApp());
}

std::optional<Partition> TransferCommands::selectedPartition() const
{
    return m_session.state() ? m_session.state()->partition(m_workspace.device->selectedPartitionId()) : std::nullopt;
}

void TransferCommands::addPartitionCommands(QMenu *menu)
{
    const auto add = [&](const QString &text, const std::function<void(const Partition &)> &command) {
        m_needPartition << menu->addAction(text, this, [this, command] {
            if (const std::optional<Partition> partition = selectedPartition())
                command(*partition);
        });
        return m_needPartition.last();
    };
    m_bootSlot = add(Tr::tr("&Boot This App"), [this](const Partition &partition) {
        m_write([partition] { return BootSlotWish{partition.name}; },
                Tr::tr("'%1' boots next.").arg(plainText(partition.name)));
    });
    add(Tr::tr("&Save to a File…"), [this](const Partition &partition) {
        static const QRegularExpression unsafe("[^\\w-]");
        const QString path = askSavePath(m_window, Tr::tr("Save the Partition"), imageFilter(),
                                         QString(partition.name).replace(unsafe, "_") + ".bin");
        if (path.isEmpty())
            return;
        m_session.run(DeviceSession::Effect::Reads, [this, partition, path](Board &board) {
            saveFromBoard(board, path, board.read(partition.range()), Access::OwnerOnly);
            return [this, path] {
                m_workspace.banner->say(Severity::Note, Tr::tr("Read and verified: %1").arg(plainText(path)));
            };
        });
    });
    add(Tr::tr("&Write from a File…"), [this](const Partition &partition) {
        const QString path = askOpenPath(m_window, Tr::tr("Write the Partition from a File"), imageFilter());
        if (!path.isEmpty() && confirm(m_window, Tr::tr("Replace what '%1' holds?").arg(plainText(partition.name)),
                                       backupPromise(), Tr::tr("&Replace")))
            m_write([partition, path] { return PartitionWish{partition, readFile(path, maxFlashImageBytes)}; }, {});
    });
    add(Tr::tr("&Erase…"), [this](const Partition &partition) {
        if (confirm(m_window, Tr::tr("Erase what '%1' holds?").arg(plainText(partition.name)), backupPromise(),
                    Tr::tr("&Erase")))
            m_write([partition] { return PartitionWish{partition}; }, Tr::tr("Erased and verified."));
    });
}

void TransferCommands::addWholeFlashCommands(QMenu *menu)
{
    m_needBoard << menu->addAction(Tr::tr("&Back Up the Flash…"), this, [this] {
        const QString path = askSavePath(m_window, Tr::tr("Back Up the Flash"), imageFilter(), "backup.bin");
        if (path.isEmpty())
            return;
        m_session.run(DeviceSession::Effect::Reads, [this, path](Board &board) {
            backupFlash(board, path);
            return [this, path] {
                m_workspace.banner->say(Severity::Note, Tr::tr("Read and verified: %1").arg(plainText(path)));
            };
        });
    });
    m_needBoard << menu->addAction(Tr::tr("R&estore the Flash…"), this, [this] {
        const QString path = askOpenPath(m_window, Tr::tr("Restore the Flash from a File"), imageFilter());
        if (!path.isEmpty() &&
            confirm(m_window,
                    Tr::tr("Replace everything on the board with %1?").arg(plainText(QFileInfo(path).fileName())),
                    backupPromise(), Tr::tr("&Replace")))
            m_write([path] { return RestoreWish{path}; }, {});
    });
}

} // namespace esparted::gui
