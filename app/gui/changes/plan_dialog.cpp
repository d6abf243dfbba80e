#include "app/gui/changes/plan_dialog.h"

#include "app/gui/changes/move_editor.h"
#include "app/gui/changes/plan_list.h"
#include "app/gui/common/hint_page.h"
#include "app/gui/common/primary_button.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/progress_row.h"
#include "device/journal/apply.h"
#include "device/plan/remedies.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPointer>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace esparted::gui {
namespace {

struct WayWords {
    QString label;
    QString explanation;
    bool overrulesGuard = false;
};

struct WayWording {
    WayWords operator()(const way::Force &) const
    {
        return {Tr::tr("Go On Anyway"),
                Tr::tr("If you go on anyway, the board may stop booting or lose data, perhaps for good."), true};
    }
    WayWords operator()(const way::IgnoreReadOnly &) const
    {
        return {Tr::tr("Change It Anyway"), Tr::tr("Its firmware relies on it never changing."), true};
    }
    WayWords operator()(const way::SetFlashSize &header) const
    {
        return {Tr::tr("Set the Flash Size to %1").arg(sizeForPeople(header.size)),
                Tr::tr("The size in the bootloader's header can be set to the board's.")};
    }
    WayWords operator()(const way::MakeRoom &) const
    {
        return {Tr::tr("Make Room"),
                Tr::tr("The app slots can grow, at the cost of free space and then of the file system's spare room.")};
    }
    WayWords operator()(const way::ChooseData &data) const
    {
        if (data.choice == DataChoice::Merge)
            return {Tr::tr("Merge Them"), Tr::tr("In a merge, the firmware's file or key wins over the board's.")};
        return {data.choice == DataChoice::Keep ? Tr::tr("Keep the Board's") : Tr::tr("Take the Firmware's")};
    }
};

} // namespace

PlanDialog::PlanDialog(DeviceSession &session, ChangeQueue queue, bool isConsoleOn, QWidget *parent)
    : QDialog(parent), m_session(session), m_queue(std::move(queue)), m_heading(boldLabel()),
      m_pages(new QStackedWidget), m_list(new PlanList), m_message(new HintPage),
      m_moves(new MoveEditor(*session.state(), tableAfter(session.state()->info, m_queue))), m_summary(plainLabel()),
      m_checksBoot(new QCheckBox(Tr::tr("Then &restart the board, and check that it boots"))),
      m_showsMoves(new QPushButton(Tr::tr("What &Goes Where"))), m_cancel(new QPushButton),
      m_apply(new PrimaryButton(Tr::tr("&Apply")))
{
    setWindowTitle(Tr::tr("Apply to the Board"));
    layOut(isConsoleOn);
    session.keepInLoaderFor(this);

    connect(m_list, &QListWidget::itemChanged, this, &PlanDialog::updateButton);
    connect(m_apply, &QPushButton::clicked, this, &PlanDialog::apply);
    connect(m_cancel, &QPushButton::clicked, this, &PlanDialog::reject);
    connect(m_showsMoves, &QPushButton::toggled, m_moves, &QWidget::setVisible);
    connect(m_checksBoot, &QCheckBox::clicked, this, [](bool on) { QSettings().setValue("checkBoot", on); });
    connect(m_moves, &MoveEditor::changed, this, [this] {
        m_choices.moves = m_moves->moves();
        plan();
    });
    connect(&session, &DeviceSession::progressed, this, [this](const QString &step) {
        if (m_stage == Stage::Writing)
            m_list->showStep(step);
    });
    connect(&session, &DeviceSession::failed, this, [this](const Failure &failure) {
        m_message->setHint(failure.message());
        enter(Stage::Failed,
              m_stage == Stage::Writing ? Tr::tr("The change was not completed.") : Tr::tr("Nothing was written."));
    });
    plan();
}

void PlanDialog::layOut(bool isConsoleOn)
{
    const BoardState &state = *m_session.state();
    m_pages->addWidget(m_list);
    m_pages->addWidget(m_message);
    m_message->setStrong(true);
    m_moves->hide();
    // The plan may not mend all that is wrong, and firmware formats what it cannot mount.
    m_checksBoot->setChecked((isConsoleOn || QSettings().value("checkBoot", true).toBool()) &&
                             std::ranges::none_of(m_session.diagnostics(), endangersData));
    m_checksBoot->setVisible(state.hasSerialLink);
    m_showsMoves->setCheckable(true);
    m_showsMoves->setAutoDefault(false);
    m_showsMoves->setToolTip(Tr::tr("Says which partition of the new table gets the contents of each old one."));
    const bool movesData =
        state.info.tableState == TableState::Ok && !(m_queue.layout && m_queue.layout->wish.tableOnly);
    m_showsMoves->setVisible(movesData && tableAfter(state.info, m_queue) != state.info.table.partitions);
    m_cancel->setDefault(true);

    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_apply, QDialogButtonBox::AcceptRole);
    buttons->addButton(m_cancel, QDialogButtonBox::RejectRole);
    auto *middle = new QHBoxLayout;
    middle->addWidget(m_pages, 2);
    middle->addWidget(m_moves, 1);
    auto *bottom = new QHBoxLayout;
    bottom->addWidget(m_showsMoves);
    bottom->addWidget(buttons, 1);
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_heading);
    column->addLayout(middle, 1);
    column->addWidget(m_summary);
    column->addWidget(m_checksBoot);
    // Above the buttons, so that the second half of a double click on Apply cannot land on its Stop.
    column->addWidget(new ProgressRow(m_session));
    column->addLayout(bottom);
    resize(QSize(fontMetrics().averageCharWidth() * 120, fontMetrics().height() * 32)
               .boundedTo(screen()->availableSize() * 0.9));
}

bool PlanDialog::wantsBootCheck() const
{
    return m_checksBoot->isChecked() && !m_checksBoot->isHidden();
}

void PlanDialog::enter(Stage stage, const QString &heading, const QString &summary)
{
    m_stage = stage;
    m_heading->setText(heading);
    m_summary->setText(summary);
    m_pages->setCurrentWidget(stage == Stage::Review || stage == Stage::Writing ? static_cast<QWidget *>(m_list)
                                                                                : m_message);
    const bool takesChoices = stage == Stage::Review || stage == Stage::Refused;
    m_moves->setEnabled(takesChoices);
    m_showsMoves->setEnabled(takesChoices);
    m_checksBoot->setEnabled(stage != Stage::Failed);
    m_cancel->setEnabled(stage != Stage::Writing);
    m_cancel->setText(stage == Stage::Failed ? Tr::tr("Close") : Tr::tr("Cancel"));
    if (focusWidget() == nullptr || !focusWidget()->isEnabled() || !focusWidget()->isVisible())
        m_cancel->setFocus();
    updateButton();
}

void PlanDialog::updateButton()
{
    m_apply->setEnabled(m_stage == Stage::Review && m_list->tickedLosses() == m_plan.losses());
}

void PlanDialog::plan()
{
    m_message->setHint(Tr::tr("Nothing is written until you have seen the plan."));
    enter(Stage::Planning, Tr::tr("Planning"));
    const auto work = [self = QPointer(this), queue = m_queue,
                       choices = m_choices](Board &board) -> DeviceSession::Reply {
        try {
            return [self, made = planChange(board, wishesOf(board.info(), queue, choices), choices.overrides)] {
                if (self)
                    self->review(made);
            };
        } catch (const Failure &failure) {
            if (failure.kind() == Failure::Io)
                throw;
            const auto *guard = dynamic_cast<const GuardRefusal *>(&failure);
            return [self, failure, ways = guard != nullptr ? guard->ways() : QList<WayPast>()] {
                if (self)
                    self->showRefusal(failure, ways);
            };
        }
    };
    m_session.run(DeviceSession::Effect::Reads, work);
}

void PlanDialog::showRefusal(const Failure &failure, const QList<WayPast> &ways)
{
    QStringList lines{ways.isEmpty() ? failure.message() : failure.cause()};
    QList<Banner::Choice> choices;
    for (const WayPast &way : ways) {
        const WayWords words = std::visit(WayWording(), way);
        lines << words.explanation;
        choices.append({words.label, [this, way, overruled = words.overrulesGuard ? failure.cause() : QString()] {
                            m_choices.take(way);
                            if (!overruled.isEmpty())
                                m_overruled << overruled;
                            plan();
                        }});
    }
    lines.removeAll(QString());
    m_message->setHint(lines.join("\n\n"), choices);
    enter(Stage::Refused,
          ways.isEmpty() ? Tr::tr("Nothing was written.") : Tr::tr("This needs your decision. Nothing was written."));
}

void PlanDialog::review(const Plan &plan)
{
    m_plan = plan;
    QStringList leftOut;
    for (const ChangeLine &line : describeQueue(m_session.state()->info, m_queue)) {
        if (!line.setAside.isEmpty())
            leftOut << Tr::tr("Left out: %1").arg(sentences(line.sentence, line.setAside));
    }
    if (plan.changesNothing() && plan.losses().isEmpty() && leftOut.isEmpty()) {
        accept();
        return;
    }
    if (plan.firmwareMayFormat)
        m_checksBoot->setChecked(false);
    m_plan.warnings = leftOut + plan.warnings;
    m_list->showPlan(m_plan, m_overruled);
    const bool replacesData = std::ranges::count(plan.steps, PlanStep::Written, &PlanStep::fate) > 0;
    const QString heading =
        !plan.losses().isEmpty()
            ? Tr::tr("Data would be lost. Tick each loss that you accept, or cancel and change the layout.")
        : !m_overruled.isEmpty() ? Tr::tr("A guard is overruled. The board may not boot afterwards.")
        : !leftOut.isEmpty()     ? Tr::tr("Some pending changes are left out. If you apply, they are dropped.")
        : replacesData           ? Tr::tr("Only what is listed here will change.")
                                 : Tr::tr("Nothing will be lost.");
    const QString backup = m_session.state()->info.flash.security.secureDownload
                               ? Tr::tr("It cannot be backed up or undone.")
                               : Tr::tr("Every sector that changes is backed up first, so it can be undone.");
    enter(Stage::Review, heading,
          sentences(Tr::tr("This reads %1 and writes %2, in about %3.")
                        .arg(sizeInKilobytes(plan.bytesToRead), sizeInKilobytes(plan.bytesToWrite),
                             durationText(plan.seconds)),
                    backup));
}

void PlanDialog::apply()
{
    const QStringList allowed = m_list->tickedLosses();
    m_list->clear();
    enter(Stage::Writing, Tr::tr("Writing. Keep the board plugged in."),
          Tr::tr("If this is interrupted, it can be finished or undone at the next connection."));
    emit writingBegan();
    m_session.run(DeviceSession::Effect::Writes, [self = QPointer(this), plan = m_plan, allowed](Board &board) {
        return [self, applied = applyPlan(board, plan, allowed)] {
            if (!self)
                return;
            self->m_wasWritten = applied.wasWritten;
            self->m_warning = applied.warning;
            self->accept();
        };
    });
}

void PlanDialog::reject()
{
    // Escape must not stop a write by accident; the Stop button does that.
    if (m_stage == Stage::Writing && m_session.isBusy())
        return;
    if (m_stage == Stage::Planning)
        m_session.cancel();
    QDialog::reject();
}

} // namespace esparted::gui
