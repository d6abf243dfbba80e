#pragma once

#include "app/gui/device/device_session.h"
#include "device/plan/plan.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QListWidget;

namespace esparted::gui {

/// Shows a plan for review, then carries it out step by step. Each loss needs its own tick.
class PlanDialog : public QDialog {
    Q_OBJECT

public:
    PlanDialog(DeviceSession &session, Plan plan, bool tableOnly, QWidget *parent = nullptr);

    void reject() override;

signals:
    void applied();

private:
    void listSteps();
    QStringList tickedLosses() const;
    void updateButton();
    void apply();
    void showStep(const QString &step);
    void markLastStepDone();
    void finish(bool succeeded, const QString &message);

    DeviceSession &m_session;
    Plan m_plan;
    bool m_isApplying = false;
    QLabel *m_heading;
    QListWidget *m_list;
    QLabel *m_summary;
    QDialogButtonBox *m_buttons;
    QPushButton *m_apply;
};

} // namespace esparted::gui
