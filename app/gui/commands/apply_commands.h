#pragma once

#include "app/gui/commands/board_table.h"
#include "device/journal/replay.h"

namespace esparted::gui {

class PlanDialog;

/// Writing to the board and going back, and what the window says afterwards.
class ApplyCommands : public QObject {
    Q_OBJECT

public:
    ApplyCommands(const Workspace &workspace, BoardTable &table, QMenu *menu);

    QAction *applyAction() const { return m_apply; }
    /// Opens the plan for all that is pending, and returns it. Null if something stands in the way.
    PlanDialog *review(bool tableOnly = false);

private:
    void reportApplied(const PlanDialog &dialog);
    void showHistory(Replay goal);
    void runReplay(Replay goal, const std::optional<ReplayPlan> &reviewed = {});
    bool offerRecovery(const QString &preface = {});
    void reportFailure(const Failure &failure);
    /// `canUndo` only if Undo would take back this very change.
    void reportWritten(const QString &outcome, bool canUndo, bool checksBoot);
    void reportBoot(const BootReport &report);
    QList<Banner::Choice> choicesAfterWriting(bool hasFailed);

    Workspace m_workspace;
    DeviceSession &m_session;
    BoardTable &m_table;
    QAction *m_apply;
    /// The rows of the pending changes that began to be written. Finishing an interrupted change finishes those.
    std::optional<Partitions> m_underWay;
    QString m_outcome;
    bool m_canUndo = false;
};

} // namespace esparted::gui
