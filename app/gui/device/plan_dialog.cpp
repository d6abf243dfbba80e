#include "app/gui/device/plan_dialog.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/progress_row.h"
#include "device/journal/apply.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPointer>
#include <QPushButton>
#include <QVBoxLayout>

#include <algorithm>

namespace esparted::gui {
namespace {

bool looksTheSame(const PlanStep &step)
{
    return !step.before || !step.after ||
           (step.before->type == step.after->type && step.before->subtype == step.after->subtype &&
            step.before->flags == step.after->flags);
}

} // namespace

PlanDialog::PlanDialog(DeviceSession &session, Plan plan, bool tableOnly, QWidget *parent)
    : QDialog(parent), m_session(session), m_plan(std::move(plan)), m_heading(plainLabel()), m_list(new QListWidget),
      m_summary(plainLabel()), m_buttons(new QDialogButtonBox(QDialogButtonBox::Cancel)),
      m_apply(
          m_buttons->addButton(tableOnly ? Tr::tr("&Write the Table") : Tr::tr("&Apply"), QDialogButtonBox::AcceptRole))
{
    setWindowTitle(tableOnly ? Tr::tr("Write the Table Only") : Tr::tr("Apply to the Board"));
    // Enter must never write.
    m_apply->setAutoDefault(false);
    QFont bold = font();
    bold.setBold(true);
    m_heading->setFont(bold);
    m_list->setAccessibleName(Tr::tr("Plan"));
    m_list->setWordWrap(true);
    m_list->setAlternatingRowColors(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto *column = new QVBoxLayout(this);
    column->addWidget(m_heading);
    column->addWidget(m_list, 1);
    column->addWidget(m_summary);
    column->addWidget(new ProgressRow(session));
    column->addWidget(m_buttons);
    resize(fontMetrics().averageCharWidth() * 100, fontMetrics().height() * 28);

    m_buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    listSteps();
    updateButton();
    connect(m_list, &QListWidget::itemChanged, this, &PlanDialog::updateButton);
    connect(m_apply, &QPushButton::clicked, this, &PlanDialog::apply);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &PlanDialog::reject);
    connect(&session, &DeviceSession::progressed, this, &PlanDialog::showStep);
    connect(&session, &DeviceSession::failed, this,
            [this](const Failure &failure) { finish(false, failure.message()); });
}

void PlanDialog::listSteps()
{
    QList<PlanStep> steps = m_plan.steps;
    // Losses come first, then warnings, then the rest.
    const auto isKeptInSomeForm = [](const PlanStep &step) { return step.fate != PlanStep::Lost; };
    std::stable_partition(steps.begin(), steps.end(), std::not_fn(isKeptInSomeForm));
    for (const PlanStep &step : std::as_const(steps)) {
        auto *item = new QListWidgetItem(swatchIcon(step.after.value_or(step.before.value_or(Partition()))),
                                         step.sentence, m_list);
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
    }
    for (const QString &warning : std::as_const(m_plan.warnings))
        m_list->insertItem(m_list->count() - static_cast<int>(std::ranges::count_if(steps, isKeptInSomeForm)),
                           new QListWidgetItem(severityIcon(Severity::Warning, palette()), warning));

    m_heading->setText(
        m_plan.losses().isEmpty()
            ? Tr::tr("Nothing will be lost.")
            : Tr::tr("Data would be lost. Tick each loss that you accept, or cancel and change the layout."));
    m_summary->setText(
        Tr::tr("This reads %1 and writes %2, in about %3. Every sector that changes is backed up first, so "
               "it can be rolled back.")
            .arg(sizeForPeople(m_plan.bytesToRead), sizeForPeople(m_plan.bytesToWrite), durationText(m_plan.seconds)));
}

QStringList PlanDialog::tickedLosses() const
{
    // Two losses can share a name, and then both need their tick.
    QStringList names = m_plan.losses();
    for (int row = 0; row < m_list->count(); ++row) {
        if (const QListWidgetItem *item = m_list->item(row);
            item->data(Qt::UserRole).isValid() && item->checkState() != Qt::Checked)
            names.removeAll(item->data(Qt::UserRole).toString());
    }
    return names;
}

void PlanDialog::updateButton()
{
    m_apply->setEnabled(!m_isApplying && tickedLosses() == m_plan.losses());
}

void PlanDialog::apply()
{
    const QStringList allowed = tickedLosses();
    m_isApplying = true;
    // They stay, so that the second half of a double click cannot land on the progress row's Stop.
    m_apply->setEnabled(false);
    m_buttons->setEnabled(false);
    m_list->clear();
    m_heading->setText(Tr::tr("Repartitioning. Keep the board plugged in."));
    m_summary->setText(Tr::tr("If this is interrupted, it can be finished or undone at the next connection."));
    m_session.run(DeviceSession::Effect::Writes, [self = QPointer(this), plan = m_plan, allowed](Board &board) {
        applyPlan(board, plan, allowed);
        return [self] {
            if (self)
                self->finish(
                    true, Tr::tr("The board has the new layout, and every sector written was verified by its digest."));
        };
    });
}

void PlanDialog::showStep(const QString &step)
{
    if (m_isApplying && !step.isEmpty() && m_list->findItems(step, Qt::MatchEndsWith).isEmpty()) {
        markLastStepDone();
        m_list->addItem(step);
        m_list->scrollToBottom();
    }
}

void PlanDialog::markLastStepDone()
{
    if (QListWidgetItem *last = m_list->item(m_list->count() - 1))
        last->setText("✓ " + last->text());
}

void PlanDialog::finish(bool succeeded, const QString &message)
{
    m_isApplying = false;
    m_heading->setText(succeeded ? Tr::tr("Written and verified.") : Tr::tr("The change was not completed."));
    m_summary->setText(message);
    m_buttons->removeButton(m_apply);
    m_apply->setParent(this);
    m_apply->hide();
    m_buttons->setStandardButtons(QDialogButtonBox::Close);
    m_buttons->setEnabled(true);
    if (succeeded)
        markLastStepDone();
    m_buttons->button(QDialogButtonBox::Close)->setFocus();
    if (succeeded)
        emit applied();
}

void PlanDialog::reject()
{
    // Escape must not stop a write by accident; the Stop button does that.
    if (!m_isApplying || !m_session.isBusy())
        QDialog::reject();
}

} // namespace esparted::gui
