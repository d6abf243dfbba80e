#include "app/gui/changes/backups_dialog.h"

#include "app/gui/common/prompts.h"
#include "app/gui/device/board_words.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace esparted::gui {

BackupsDialog::BackupsDialog(QWidget *parent) : QDialog(parent), m_list(new QTreeWidget), m_outcome(plainLabel())
{
    setWindowTitle(Tr::tr("Automatic Backups"));
    m_list->setAccessibleName(windowTitle());
    m_list->setRootIsDecorated(false);
    m_list->setHeaderLabels({Tr::tr("Date"), Tr::tr("Size"), Tr::tr("State"), Tr::tr("Board"), Tr::tr("Change")});
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton *save = buttons->addButton(Tr::tr("Export…"), QDialogButtonBox::ActionRole);
    QPushButton *remove = buttons->addButton(Tr::tr("Delete"), QDialogButtonBox::ActionRole);
    connect(save, &QPushButton::clicked, this, &BackupsDialog::exportSelected);
    connect(remove, &QPushButton::clicked, this, &BackupsDialog::deleteSelected);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (QPushButton *button : {save, remove}) {
        button->setEnabled(false);
        connect(m_list, &QTreeWidget::currentItemChanged, button,
                [button](const QTreeWidgetItem *item) { button->setEnabled(item != nullptr); });
    }

    auto *column = new QVBoxLayout(this);
    column->addWidget(plainLabel(
        Tr::tr("Before each change, the sectors that it touches are saved here. They can hold passwords and keys.")));
    column->addWidget(m_list);
    column->addWidget(m_outcome);
    column->addWidget(buttons);
    resize(fontMetrics().averageCharWidth() * 110, fontMetrics().height() * 22);
    refresh();
}

void BackupsDialog::refresh()
{
    m_list->clear();
    m_journals = listJournals();
    for (const JournalInfo &journal : std::as_const(m_journals)) {
        auto *item =
            new QTreeWidgetItem(m_list, {journalDate(journal), sizeForPeople(journal.bytes), journalState(journal),
                                         plainText(journal.board), plainText(journal.description)});
        for (const int column : {3, 4})
            item->setToolTip(column, plainToolTip(item->text(column)));
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

JournalInfo BackupsDialog::selected() const
{
    return m_journals.value(m_list->currentIndex().row());
}

void BackupsDialog::exportSelected()
{
    const QString folder = askFolder(this, Tr::tr("Export To"));
    const QString place = folder + "/backup-" + selected().id;
    if (!folder.isEmpty() && attempt(this, [&] { exportJournal(selected().id, place); }))
        m_outcome->setText(Tr::tr("Exported to %1.").arg(shownPath(place)));
}

void BackupsDialog::deleteSelected()
{
    const QString detail = selected().unfinished
                               ? Tr::tr("Its change was interrupted. Without it, the board's data cannot be recovered.")
                               : Tr::tr("Its change can then no longer be rolled back.");
    if (confirm(this, Tr::tr("Delete this backup?"), detail, Tr::tr("Delete")))
        attempt(this, [&] { deleteJournal(selected().id); });
    refresh();
}

} // namespace esparted::gui
