#pragma once

#include "app/gui/device/device_session.h"
#include "device/journal/replay.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace esparted::gui {

/// The changes that were made to this board, with the one that `goal` would take back, and what that would do.
/// It is accepted if the user wants that, and writes nothing itself.
class HistoryDialog : public QDialog {
    Q_OBJECT

public:
    HistoryDialog(DeviceSession &session, Replay goal, QWidget *parent = nullptr);

    const ReplayPlan &reviewed() const { return m_reviewed; }

private:
    void present(const QList<JournalInfo> &history, const std::optional<ReplayPlan> &plan, const QString &problem);

    ReplayPlan m_reviewed;
    QTreeWidget *m_list;
    QLabel *m_effect;
    QPushButton *m_undo;
};

} // namespace esparted::gui
