#include "app/gui/common/prompts.h"
#include "app/gui/window/board_commands.h"
#include "device/board/backup.h"
#include "device/journal/apply.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QFileInfo>
#include <QMenu>
#include <QRegularExpression>

namespace esparted::gui {

std::optional<Partition> BoardCommands::selectedPartition() const
{
    return m_session.state() ? m_session.state()->partition(m_workspace.device->selectedPartitionId()) : std::nullopt;
}

void BoardCommands::addPartitionCommands(QMenu *menu)
{
    const auto add = [&](const QString &text, const std::function<void(const Partition &)> &command) {
        m_needPartition << menu->addAction(text, this, [this, command] {
            if (const std::optional<Partition> partition = selectedPartition())
                command(*partition);
        });
        return m_needPartition.last();
    };
    m_bootSlot = add(Tr::tr("&Boot This App"), [this](const Partition &partition) {
        write([partition](Board &board) { changeBoard(board, {BootSlotWish{partition.name}}); },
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
                                       Tr::tr("This cannot be undone."), Tr::tr("&Replace")))
            write([partition, path](Board &board) {
                changeBoard(board, {PartitionWish{partition, readFile(path, maxFlashImageBytes)}});
            });
    });
    add(Tr::tr("&Erase…"), [this](const Partition &partition) {
        if (confirm(m_window, Tr::tr("Erase what '%1' holds?").arg(plainText(partition.name)),
                    Tr::tr("This cannot be undone."), Tr::tr("&Erase")))
            write([partition](Board &board) { changeBoard(board, {PartitionWish{partition}}); },
                  Tr::tr("Erased and verified."));
    });
}

void BoardCommands::addWholeFlashCommands(QMenu *menu)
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
                    Tr::tr("This cannot be undone."), Tr::tr("&Replace")))
            write([path](Board &board) { changeBoard(board, {RestoreWish{path}}); });
    });
}

} // namespace esparted::gui
