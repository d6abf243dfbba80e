#pragma once

#include "device/plan/plan.h"

#include <QListWidget>

namespace esparted::gui {

/// A plan's steps, with a tick for each loss; and later the steps of carrying it out.
class PlanList : public QListWidget {
    Q_OBJECT

public:
    explicit PlanList(QWidget *parent = nullptr);

    /// Losses come first, then `overruled` guards and warnings, then the rest.
    void showPlan(const Plan &plan, const QStringList &overruled);
    /// The names of which every loss is ticked.
    QStringList tickedLosses() const;

    void showStep(const QString &step);

protected:
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    void addStep(const PlanStep &step);

    QStringList m_losses;
};

} // namespace esparted::gui
