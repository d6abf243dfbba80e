#include "app/gui/changes/history_dialog.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/icons.h"
#include "app/gui/common/primary_button.h"
#include "app/gui/common/prompts.h"
#include "app/gui/device/board_words.h"
#include "app/gui/device/progress_row.h"
#include "device/journal/recognition.h"
#include "model/support/tr.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPointer>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace esparted::gui {

HistoryDialog::HistoryDialog(DeviceSession &session, Replay goal, QWidget *parent)
    : QDialog(parent), m_list(new QTreeWidget), m_effect(plainLabel()),
      m_undo(new PrimaryButton(Tr::tr("&Take It Back")))
{
    setWindowTitle(Tr::tr("History of the Board"));
    m_list->setAccessibleName(windowTitle());
    m_list->setRootIsDecorated(false);
    m_list->setSelectionMode(QAbstractItemView::NoSelection);
    m_list->setHeaderLabels({Tr::tr("Change"), Tr::tr("Date"), Tr::tr("State")});
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_effect->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_undo->setEnabled(false);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_undo, QDialogButtonBox::AcceptRole);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&session, &DeviceSession::failed, this, &QDialog::reject);
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_list, 1);
    column->addWidget(m_effect);
    column->addWidget(new ProgressRow(session));
    column->addWidget(buttons);
    resize(fontMetrics().averageCharWidth() * 100, fontMetrics().height() * 24);

    session.keepInLoaderFor(this);
    session.run(DeviceSession::Effect::Reads, [self = QPointer(this), goal](Board &board) {
        std::optional<ReplayPlan> plan;
        QString problem;
        try {
            plan = planReplay(board, goal);
        } catch (const Failure &failure) {
            if (failure.kind() == Failure::Io || failure.kind() == Failure::Cancelled)
                throw;
            problem = failure.message();
        }
        return [self, history = historyOf(board.info()), plan, problem] {
            if (self)
                self->present(history, plan, problem);
        };
    });
}

void HistoryDialog::present(const QList<JournalInfo> &history, const std::optional<ReplayPlan> &plan,
                            const QString &problem)
{
    for (const JournalInfo &journal : history) {
        auto *item =
            new QTreeWidgetItem(m_list, {plainText(journal.description), journalDate(journal), journalState(journal)});
        item->setToolTip(0, plainToolTip(item->text(0)));
        const bool isNext = plan && plan->journal.id == journal.id;
        if (isNext) {
            item->setIcon(0, iconOf(Glyph::Undo));
            m_list->scrollToItem(item);
        }
        for (int column = 0; !isNext && column < m_list->columnCount(); ++column)
            item->setForeground(column, mutedText(palette()));
    }
    if (history.isEmpty())
        new QTreeWidgetItem(m_list, {Tr::tr("Each change that you apply is listed here, and can be taken back.")});
    if (!plan) {
        m_effect->setText(problem);
        return;
    }
    m_reviewed = *plan;
    const QString effect = plan->plan.warnings.isEmpty() ? Tr::tr("Every byte that it changed is put back.")
                                                         : plan->plan.warnings.join('\n');
    m_effect->setText(Tr::tr("Take back the change of %1?").arg(journalDate(plan->journal)) + '\n' +
                      plainText(plan->journal.description) + '\n' + effect);
    m_undo->setEnabled(true);
}

} // namespace esparted::gui
