#include "app/gui/changes/plan_list.h"

#include "app/gui/common/colors.h"
#include "model/support/tr.h"

#include <QMouseEvent>

namespace esparted::gui {
namespace {

bool looksTheSame(const PlanStep &step)
{
    return !step.before || !step.after ||
           (step.before->type == step.after->type && step.before->subtype == step.after->subtype &&
            step.before->flags == step.after->flags);
}

} // namespace

PlanList::PlanList(QWidget *parent) : QListWidget(parent)
{
    setAccessibleName(Tr::tr("Plan"));
    setWordWrap(true);
    setAlternatingRowColors(true);
    setResizeMode(QListView::Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void PlanList::showPlan(const Plan &plan, const QStringList &overruled)
{
    clear();
    m_losses = plan.losses();
    for (const PlanStep &step : plan.steps) {
        if (step.fate == PlanStep::Lost)
            addStep(step);
    }
    for (const QString &cause : overruled)
        addItem(new QListWidgetItem(severityIcon(Severity::Error, palette()), Tr::tr("Overruled: %1").arg(cause)));
    for (const QString &warning : plan.warnings)
        addItem(new QListWidgetItem(severityIcon(Severity::Warning, palette()), warning));
    for (const PlanStep &step : plan.steps) {
        if (step.fate != PlanStep::Lost)
            addStep(step);
    }
}

void PlanList::addStep(const PlanStep &step)
{
    const Partition row = step.after.value_or(step.before.value_or(Partition{.type = type::bootloader}));
    auto *item = new QListWidgetItem(swatchIcon(row), step.sentence);
    // Firmware finds partitions by name, so a rename can break it though no byte moves.
    if (step.before && step.after && step.before->storedName() != step.after->storedName())
        item->setIcon(severityIcon(Severity::Warning, palette()));
    else if (step.fate == PlanStep::Kept && looksTheSame(step))
        item->setForeground(mutedText(palette()));
    if (step.fate == PlanStep::Lost) {
        item->setIcon(severityIcon(Severity::Error, palette()));
        item->setCheckState(Qt::Unchecked);
        item->setData(Qt::UserRole, step.name);
    }
    addItem(item);
}

QStringList PlanList::tickedLosses() const
{
    // Two losses can share a name, and then both need their tick.
    QStringList names = m_losses;
    for (int row = 0; row < count(); ++row) {
        if (item(row)->data(Qt::UserRole).isValid() && item(row)->checkState() != Qt::Checked)
            names.removeAll(item(row)->data(Qt::UserRole).toString());
    }
    return names;
}

void PlanList::mouseReleaseEvent(QMouseEvent *event)
{
    // As with a check box, a click on the text ticks too.
    QListWidgetItem *loss = itemAt(event->position().toPoint());
    const bool isLoss = loss != nullptr && loss == currentItem() && loss->data(Qt::UserRole).isValid();
    const Qt::CheckState before = isLoss ? loss->checkState() : Qt::Unchecked;
    QListWidget::mouseReleaseEvent(event);
    if (isLoss && event->button() == Qt::LeftButton)
        loss->setCheckState(before == Qt::Checked ? Qt::Unchecked : Qt::Checked);
}

void PlanList::showStep(const QString &step)
{
    if (step.isEmpty() || !findItems(step, Qt::MatchEndsWith).isEmpty())
        return;
    if (QListWidgetItem *last = item(count() - 1))
        last->setText("✓ " + last->text());
    addItem(step);
    scrollToBottom();
}

} // namespace esparted::gui
