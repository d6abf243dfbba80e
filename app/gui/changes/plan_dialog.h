#pragma once

#include "app/gui/device/device_session.h"
#include "device/plan/change_queue.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace esparted::gui {

class HintPage;
class MoveEditor;
class PlanList;

/// Plans the pending changes, shows the plan for review, and carries it out. Each loss needs its own tick, and each
/// guard its own answer. It is accepted once the board has it all.
class PlanDialog : public QDialog {
    Q_OBJECT

public:
    /// A console that is on comes back, so then the restart is offered whatever the user's habit.
    PlanDialog(DeviceSession &session, ChangeQueue queue, bool isConsoleOn, QWidget *parent = nullptr);

    bool wasWritten() const { return m_wasWritten; }
    QString warning() const { return m_warning; }
    bool wasRefused() const { return m_stage == Stage::Refused; }
    bool wantsBootCheck() const;
    bool firmwareMayFormat() const { return m_plan.firmwareMayFormat; }
    void reject() override;

signals:
    void writingBegan();

private:
    enum class Stage { Planning, Refused, Review, Writing, Failed };

    void layOut(bool isConsoleOn);
    void enter(Stage stage, const QString &heading, const QString &summary = {});
    void plan();
    void review(const Plan &plan);
    void showRefusal(const Failure &failure, const QList<WayPast> &ways);
    void updateButton();
    void apply();

    DeviceSession &m_session;
    ChangeQueue m_queue;
    ReviewChoices m_choices;
    QStringList m_overruled;
    Plan m_plan;
    Stage m_stage = Stage::Planning;
    bool m_wasWritten = false;
    QString m_warning;
    QLabel *m_heading;
    QStackedWidget *m_pages;
    PlanList *m_list;
    HintPage *m_message;
    MoveEditor *m_moves;
    QLabel *m_summary;
    QCheckBox *m_checksBoot;
    QPushButton *m_showsMoves;
    QPushButton *m_cancel;
    QPushButton *m_apply;
};

} // namespace esparted::gui
