#include "app/gui/window/board_commands.h"

#include "app/gui/common/prompts.h"
#include "app/gui/device/backups_dialog.h"
#include "app/gui/device/plan_dialog.h"
#include "app/gui/window/file_commands.h"
#include "device/journal/apply.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QMenu>

namespace esparted::gui {

BoardCommands::BoardCommands(const Workspace &workspace, FileCommands &files, QMenu *menu)
    : QObject(workspace.window), m_workspace(workspace), m_session(workspace.session), m_files(files),
      m_window(workspace.window)
{
    m_connect = menu->addAction(Tr::tr("&Connect or Disconnect"), Qt::CTRL | Qt::Key_K, workspace.device,
                                &DevicePanel::toggleConnection);
    m_targets.emplace(workspace, menu);
    menu->addSeparator();
    m_loadTable = menu->addAction(Tr::tr("&Load Table"), Qt::CTRL | Qt::Key_L, this, &BoardCommands::loadTable);
    QAction *apply = menu->addAction(Tr::tr("&Apply…"), Qt::CTRL | Qt::Key_Return, this, [this] { plan(false); });
    apply->setIconText(Tr::tr("Apply…"));
    apply->setToolTip(Tr::tr("Shows what the edited layout would do to the board, before anything is written."));
    m_needBoard << apply << menu->addAction(Tr::tr("Write the &Table Only…"), this, [this] { plan(true); })
                << menu->addAction(Tr::tr("U&ndo the Last Change…"), this, [this] { goBack(Replay::Undo); })
                << menu->addAction(Tr::tr("&Roll Back the Last Layout…"), this, [this] { goBack(Replay::Rollback); });
    menu->addSeparator();
    QMenu *forPartition = menu->addMenu(Tr::tr("Selected &Partition"));
    const auto writeWish = [this](const std::function<Wish()> &makeWish, const QString &outcome) {
        write([makeWish](Board &board) { return changeBoard(board, {makeWish()}).warning; }, outcome);
    };
    m_transfers.emplace(workspace, writeWish, forPartition, menu);
    menu->addAction(Tr::tr("A&utomatic Backups…"), this, [this] { BackupsDialog(m_window).exec(); });
    workspace.device->setActions(m_loadTable, apply, menu, forPartition);

    connect(&m_session, &DeviceSession::connected, this, &BoardCommands::greet);
    connect(&m_session, &DeviceSession::disconnected, this, &BoardCommands::reportDisconnect);
    connect(&m_session, &DeviceSession::failed, this, &BoardCommands::reportFailure);
    connect(&m_session, &DeviceSession::noticed, this,
            [this](const QString &message) { m_workspace.banner->say(Severity::Note, message); });
    connect(&m_session, &DeviceSession::stateChanged, this, &BoardCommands::updateActions);
    connect(&m_session, &DeviceSession::busyChanged, this, &BoardCommands::updateActions);
    connect(workspace.device, &DevicePanel::partitionSelected, this, &BoardCommands::updateActions);
    connect(&workspace.document, &Document::currentChanged, this, &BoardCommands::updateActions, Qt::QueuedConnection);
    updateActions();
}

void BoardCommands::updateActions()
{
    const bool isReady = m_session.state() && !m_session.isBusy();
    if (m_session.state())
        m_wasImage = m_session.state()->info.flash.isImageFile;
    m_connect->setEnabled(!m_session.isBusy());
    m_targets->setEnabled(!m_session.isBusy());
    m_transfers->setEnabled(isReady);
    for (QAction *action : std::as_const(m_needBoard))
        action->setEnabled(isReady);
    m_loadTable->setEnabled(m_session.state() && m_session.state()->info.tableState == TableState::Ok);
}

void BoardCommands::greet()
{
    m_workspace.banner->hide();
    if (offerRecovery())
        return;
    // An untouched starting layout is of no use beside a real board.
    const Document &document = m_workspace.document;
    if (document.isPlaceholder() && m_loadTable->isEnabled())
        loadTable();
    else if (const qint64 size = m_session.state()->info.flashSize; document.design().settings.flashSize != size)
        m_workspace.banner->say(
            Severity::Note,
            Tr::tr("The layout is for another flash size than the board's %1.").arg(sizeForPeople(size)));
}

bool BoardCommands::offerRecovery(const QString &preface)
{
    if (!m_session.state() || !m_session.state()->unfinished)
        return false;
    const QString message = m_session.state()->unfinished->kind == ChangeKind::Layout
                                ? Tr::tr("A change to this board was interrupted. It will not boot or take other "
                                         "writes until you finish it or go back.")
                                : Tr::tr("A change to this board was interrupted, and is half written.");
    m_workspace.banner->say(Severity::Error, sentences(preface, message),
                            {{Tr::tr("Finish"), [this] { runReplay(Replay::Resume); }},
                             {Tr::tr("Go Back"), [this] { runReplay(Replay::Undo); }}});
    return true;
}

void BoardCommands::reportFailure(const Failure &failure)
{
    if (!m_session.state())
        m_targets->stopQemu();
    const bool isCancel = failure.kind() == Failure::Cancelled;
    if (!offerRecovery(isCancel ? QString() : failure.message()))
        m_workspace.banner->say(isCancel ? Severity::Note : Severity::Error, failure.message());
}

void BoardCommands::reportDisconnect(bool restarted)
{
    if (m_targets->runsQemu() && !m_session.isBusy()) {
        m_targets->stopQemu();
        m_workspace.device->forgetPort();
        m_workspace.banner->say(Severity::Note, Tr::tr("QEMU has stopped."),
                                {{Tr::tr("Boot the Image"), [this] { m_targets->bootLastImage(); }}});
    } else if (restarted) {
        m_workspace.banner->say(Severity::Note, Tr::tr("The board was restarted."));
    } else if (m_wasImage) {
        m_workspace.banner->hide();
    } else {
        m_workspace.banner->say(Severity::Note,
                                Tr::tr("The board was not restarted. Press its reset button to run the firmware."));
    }
}

void BoardCommands::loadTable()
{
    if (!m_files.mayDiscard() || !m_session.state())
        return;
    const BoardInfo &info = m_session.state()->info;
    TableSettings settings = info.settings();
    if (const qint64 stated = info.bootloaderReach(); stated < info.flashSize) {
        settings.flashSize = stated;
        m_workspace.banner->say(
            Severity::Note,
            Tr::tr("The board has %1 of flash, but its bootloader is built for %2, so the layout ends there.")
                .arg(sizeForPeople(info.flashSize), sizeForPeople(stated)));
    }
    m_workspace.document.startFrom(info.table.partitions, settings);
    m_workspace.map->resetZoom();
    if (const QString renamed = m_workspace.document.renamedRowsNotice(); !renamed.isEmpty())
        m_workspace.banner->say(Severity::Warning, renamed);
}

void BoardCommands::plan(bool tableOnly)
{
    m_workspace.grid->finishEditing();
    Document &document = m_workspace.document;
    const std::optional<JournalInfo> &unfinished = m_session.state()->unfinished;
    if (unfinished && unfinished->kind != ChangeKind::Overwrite && offerRecovery())
        return;
    if (m_workspace.objectsToErrors())
        return;
    const LayoutWish request{.wanted = document.identifiedWith(m_session.state()->info.table.partitions),
                             .matchById = true,
                             .tableOnly = tableOnly,
                             .tableOffset = document.design().settings.tableOffset,
                             .md5 = document.design().settings.md5};
    m_workspace.banner->hide();
    m_session.run(DeviceSession::Effect::Reads, [this, request, planned = document.table().partitions()](Board &board) {
        return [this, planned, tableOnly = request.tableOnly, made = planChange(board, {request})] {
            if (made.changesNothing()) {
                m_workspace.banner->say(Severity::Note, Tr::tr("The board already has this layout."));
                return;
            }
            auto *dialog = new PlanDialog(m_session, made, tableOnly, m_window);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            connect(dialog, &PlanDialog::applied, this, [this, planned] {
                m_workspace.document.rememberNames(planned);
                reportWritten();
            });
            dialog->open();
        };
    });
}

void BoardCommands::goBack(Replay goal)
{
    m_session.run(DeviceSession::Effect::Reads, [this, goal](Board &board) {
        return [this, goal, planned = planReplay(board, goal)] {
            const QString date = QLocale().toString(planned.journal.created.toLocalTime(), QLocale::ShortFormat);
            const QString effect = planned.plan.warnings.isEmpty() ? Tr::tr("Every byte that it changed is put back.")
                                                                   : planned.plan.warnings.join('\n');
            if (confirm(m_window, Tr::tr("Take back the change of %1?").arg(date),
                        plainText(planned.journal.description) + "\n\n" + effect, Tr::tr("&Take It Back")))
                runReplay(goal, planned);
        };
    });
}

void BoardCommands::runReplay(Replay goal, const std::optional<ReplayPlan> &reviewed)
{
    const auto work = [goal, reviewed](Board &board) {
        replay(board, goal, reviewed);
        return QString();
    };
    write(work, goal == Replay::Resume ? QString() : Tr::tr("Taken back and verified."));
}

void BoardCommands::write(const std::function<QString(Board &)> &work, const QString &outcome)
{
    m_workspace.banner->hide();
    const Partitions before = m_session.state() ? m_session.state()->info.table.partitions : Partitions();
    m_session.run(DeviceSession::Effect::Writes, [this, work, outcome, before](Board &board) {
        return [this, outcome, before, warning = work(board)] {
            reportWritten(outcome, m_session.state()->info.table.partitions != before, warning);
        };
    });
}

void BoardCommands::reportWritten(const QString &outcome, bool offersTable, const QString &warning)
{
    QString message = sentences(outcome.isEmpty() ? Tr::tr("Written and verified.") : outcome, warning);
    QList<Banner::Choice> choices;
    if (offersTable && m_session.state()->info.tableState == TableState::Ok)
        choices.append({Tr::tr("Load Its Table"), [this] { loadTable(); }});
    if (!m_session.state()->info.flash.isImageFile && !m_targets->runsQemu()) {
        message = sentences(message, Tr::tr("The firmware starts when you disconnect."));
        choices.append({Tr::tr("Disconnect"), [this] { m_session.disconnectBoard(); }});
    }
    m_workspace.banner->say(warning.isEmpty() ? Severity::Note : Severity::Warning, message, choices);
}

} // namespace esparted::gui
