#include "app/gui/commands/apply_commands.h"

#include "app/gui/changes/backups_dialog.h"
#include "app/gui/changes/history_dialog.h"
#include "app/gui/changes/plan_dialog.h"
#include "app/gui/common/icons.h"
#include "app/gui/device/board_words.h"
#include "device/console/boot_verdict.h"
#include "model/support/tr.h"

#include <QMenu>

namespace esparted::gui {

ApplyCommands::ApplyCommands(const Workspace &workspace, BoardTable &table, QMenu *menu)
    : QObject(workspace.window), m_workspace(workspace), m_session(workspace.session), m_table(table),
      m_apply(menu->addAction(iconOf(Glyph::Apply), Tr::tr("&Apply…"), this, [this] { review(); }))
{
    ActionRules &rules = workspace.rules;
    m_apply->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    rules.enableWhen([this] { return m_workspace.isReady() && m_workspace.views.pending->count() > 0; }, m_apply);
    rules.enableWhen(
        [this] {
            return m_workspace.hasWholeBoard() && !m_workspace.document.isBlank() && !m_workspace.changes.hasWishes();
        },
        menu->addAction(Tr::tr("Write the &Table Only…"), this, [this] { review(true); }));
    rules.enableWhen([this] { return m_workspace.isReady(); },
                     menu->addAction(iconOf(Glyph::History), Tr::tr("&History and Undo…"), Qt::CTRL | Qt::Key_H, this,
                                     [this] { showHistory(Replay::Undo); }));
    rules.enableWhen(
        [this] { return m_workspace.hasWholeBoard(); },
        menu->addAction(Tr::tr("&Roll Back the Last Layout…"), this, [this] { showHistory(Replay::Rollback); }));
    menu->addAction(Tr::tr("A&utomatic Backups…"), this, [this] { BackupsDialog(m_workspace.window).exec(); });

    connect(workspace.views.board, &BoardCard::historyWanted, this, [this] { showHistory(Replay::Undo); });
    connect(&m_session, &DeviceSession::connected, this, [this] { offerRecovery(); });
    connect(&m_session, &DeviceSession::failed, this, &ApplyCommands::reportFailure);
    connect(&workspace.console, &ConsoleSession::bootChecked, this, &ApplyCommands::reportBoot);
    connect(workspace.document.undoStack(), &QUndoStack::indexChanged, this, [this] { m_underWay.reset(); });
}

PlanDialog *ApplyCommands::review(bool tableOnly)
{
    m_workspace.views.finishEditing();
    if (!m_workspace.isReady())
        return nullptr;
    const std::optional<JournalInfo> &unfinished = m_session.state()->unfinished;
    if (unfinished && unfinished->kind != ChangeKind::Overwrite && offerRecovery())
        return nullptr;
    ChangeQueue queue = m_workspace.changes.queue();
    if (tableOnly && !queue.layout) {
        m_workspace.banner.say(Severity::Note, Tr::tr("The board already has this layout."));
        return nullptr;
    }
    if (tableOnly)
        queue.layout->wish.tableOnly = true;
    if (usesLayout(m_session.state()->info, queue) && m_workspace.objectsToErrors())
        return nullptr;

    m_workspace.banner.hide();
    const Partitions planned = m_workspace.document.table().partitions();
    auto *dialog = new PlanDialog(m_session, queue, m_workspace.console.isOn(), m_workspace.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &PlanDialog::writingBegan, this, [this, planned] { m_underWay = planned; });
    connect(dialog, &QDialog::accepted, this, [this, dialog, planned] {
        m_underWay.reset();
        m_table.settle(planned);
        reportApplied(*dialog);
        // Apply is disabled now, and would hand the focus to whatever comes next.
        if (m_workspace.views.grid->isVisible())
            m_workspace.views.goTo(m_workspace.views.grid);
    });
    dialog->open();
    return dialog;
}

void ApplyCommands::reportApplied(const PlanDialog &dialog)
{
    if (!dialog.wasWritten()) {
        m_workspace.banner.say(Severity::Note, Tr::tr("Nothing differs, so nothing is written."));
        return;
    }
    const QString outcome = sentences(Tr::tr("Written and verified."), dialog.warning());
    const bool holdsFirmware = m_session.state()->hasSerialLink && !dialog.wantsBootCheck();
    if (holdsFirmware)
        m_workspace.console.stop();
    if (holdsFirmware && dialog.firmwareMayFormat()) {
        m_workspace.banner.say(
            Severity::Warning,
            sentences(outcome, Tr::tr("The firmware starts when you disconnect, and may format what it cannot mount. "
                                      "If it cannot, install other firmware first.")));
        return;
    }
    reportWritten(outcome, dialog.warning().isEmpty(), dialog.wantsBootCheck());
}

void ApplyCommands::showHistory(Replay goal)
{
    m_workspace.views.finishEditing();
    if (!m_workspace.isReady())
        return;
    auto *dialog = new HistoryDialog(m_session, goal, m_workspace.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, goal] { runReplay(goal, dialog->reviewed()); });
    dialog->open();
}

void ApplyCommands::runReplay(Replay goal, const std::optional<ReplayPlan> &reviewed)
{
    m_workspace.banner.hide();
    m_session.run(DeviceSession::Effect::Writes, [this, goal, reviewed](Board &board) {
        replay(board, goal, reviewed);
        return [this, isResume = goal == Replay::Resume] {
            if (const std::optional<Partitions> planned = std::exchange(m_underWay, std::nullopt); planned && isResume)
                m_table.settle(*planned);
            reportWritten(isResume ? Tr::tr("Written and verified.") : Tr::tr("Taken back and verified."), isResume,
                          m_workspace.console.isOn() && m_session.state()->hasSerialLink);
        };
    });
}

bool ApplyCommands::offerRecovery(const QString &preface)
{
    if (!m_session.state() || !m_session.state()->unfinished)
        return false;
    // Firmware must not run over what is half written.
    m_workspace.console.stop();
    const QString message = m_session.state()->unfinished->kind == ChangeKind::Layout
                                ? Tr::tr("A change to this board was interrupted. It will not boot or take other "
                                         "writes until you finish it or go back.")
                                : Tr::tr("A change to this board was interrupted, and is half written.");
    m_workspace.banner.say(Severity::Error, sentences(preface, message),
                           {{Tr::tr("Finish"), [this] { runReplay(Replay::Resume); }},
                            {Tr::tr("Go Back"), [this] { runReplay(Replay::Undo); }}});
    return true;
}

void ApplyCommands::reportFailure(const Failure &failure)
{
    const bool isCancel = failure.kind() == Failure::Cancelled;
    if (!offerRecovery(isCancel ? QString() : failure.message()))
        m_workspace.banner.say(isCancel ? Severity::Note : Severity::Error, failure.message());
}

QList<Banner::Choice> ApplyCommands::choicesAfterWriting(bool hasFailed)
{
    QList<Banner::Choice> choices;
    if (hasFailed && m_canUndo)
        choices.append({Tr::tr("Undo…"), [this] { showHistory(Replay::Undo); }});
    if (m_table.differs() && !m_workspace.document.isFromBoard())
        choices.append({Tr::tr("Load the Board's Table"), [this] { m_table.loadOnRequest(); }});
    return choices;
}

void ApplyCommands::reportWritten(const QString &outcome, bool canUndo, bool checksBoot)
{
    const BoardState &state = *m_session.state();
    m_outcome = outcome;
    m_canUndo = canUndo;
    m_workspace.console.followImage();
    if (checksBoot) {
        m_workspace.banner.say(Severity::Note,
                               sentences(outcome, Tr::tr("Restarting the board, and listening to it…")));
        m_workspace.console.checkBoot();
        return;
    }
    const BootSummary summary = bootSummary(state.info);
    const bool fails = summary.verdict == BootSummary::Fails && !state.info.flash.isPartitionImage;
    QString message = sentences(outcome, fails ? summary.text : QString());
    if (state.hasSerialLink && !fails && !m_workspace.console.isOn())
        message = sentences(message, Tr::tr("The firmware starts when you disconnect."));
    m_workspace.banner.say(fails ? Severity::Warning : Severity::Note, message, choicesAfterWriting(fails));
}

void ApplyCommands::reportBoot(const BootReport &report)
{
    const bool loops = report.result == BootReport::Loops;
    QList<Banner::Choice> choices = choicesAfterWriting(report.result != BootReport::Started);
    choices.append({Tr::tr("Show the Console"), [this] { m_workspace.views.goTo(m_workspace.views.console); }});
    m_workspace.banner.say(loops                                  ? Severity::Error
                           : report.result == BootReport::Started ? Severity::Note
                                                                  : Severity::Warning,
                           sentences(m_outcome, bootVerdict(report, m_session.state()->info)), choices);
}

} // namespace esparted::gui
