#include "app/gui/commands/repair_commands.h"

#include "app/gui/common/icons.h"
#include "device/journal/earlier_tables.h"
#include "device/plan/remedies.h"
#include "model/editor/row_editing.h"
#include "model/support/tr.h"
#include "model/table/layout/layout_commands.h"

#include <QMenu>

namespace esparted::gui {

RepairCommands::RepairCommands(const Workspace &workspace, FileCommands &files, BoardTable &table, QMenu *menu)
    : QObject(workspace.window), m_workspace(workspace), m_document(workspace.document), m_files(files), m_table(table)
{
    QAction *rescueAction =
        menu->addAction(iconOf(Glyph::Rescue), Tr::tr("Rescue a L&ost Table"), this, &RepairCommands::rescue);
    workspace.rules.enableWhen([this] { return m_workspace.hasWholeBoard(); }, rescueAction);
    const ProblemsPanel *problems = workspace.views.problems;
    connect(problems, &ProblemsPanel::rescueRequested, rescueAction, &QAction::trigger);
    connect(problems, &ProblemsPanel::verifyRequested, &workspace.session, &DeviceSession::verify);
    connect(problems, &ProblemsPanel::remedyChosen, this, &RepairCommands::takeRemedy);
    connect(problems, &ProblemsPanel::misfitChosen, this, &RepairCommands::mend);
}

void RepairCommands::takeRemedy(const Remedy &remedy)
{
    if (!m_workspace.session.state())
        return;
    if (const auto *header = std::get_if<remedy::SetFlashSize>(&remedy)) {
        m_workspace.changes.add(
            {wishFor(remedy),
             Tr::tr("Set the flash size in the bootloader's header to %1.").arg(sizeForPeople(header->size))},
            "flash size");
    } else if (const auto *slot = std::get_if<remedy::SelectSlot>(&remedy)) {
        m_workspace.changes.add({wishFor(remedy), Tr::tr("%1: %2").arg(plainText(slot->name), Tr::tr("Boot it next."))},
                                "boot slot");
    } else if (m_document.mirrors(m_workspace.session.state()->info.table.partitions) || m_table.loadOnRequest()) {
        // The editor's rows now have the ids of the board's.
        const auto &growth = std::get<remedy::GrowPartition>(remedy);
        m_document.changeLayout(Tr::tr("Resize '%1'").arg(plainText(growth.name)),
                                {growth.layout, m_document.design().settings});
    }
    m_workspace.views.goTo(m_workspace.views.pending);
}

void RepairCommands::mend(const Misfit &misfit)
{
    try {
        Design design = m_document.design();
        if (misfit.rowSize) {
            const Layout layout = m_document.layout();
            const Partitions before = layout.partitions;
            m_document.changeLayout(
                Tr::tr("Resize '%1'").arg(plainText(before.value(layout.indexOf(misfit.rowId)).name)),
                resized(layout, misfit.rowId, *misfit.rowSize));
            if (const QString notice = shrinkNotice(before, m_document.table().partitions()); !notice.isEmpty())
                m_workspace.banner.say(Severity::Warning, notice);
        } else if (misfit.flashSize) {
            m_document.changeLayout(Tr::tr("Fit It to %1").arg(sizeForPeople(*misfit.flashSize)),
                                    fitted(m_document.layout(), *misfit.flashSize));
        } else {
            design.settings.chip = misfit.chip != nullptr ? misfit.chip : design.settings.chip;
            design.settings.tableOffset = misfit.tableOffset.value_or(design.settings.tableOffset);
            m_document.change(Tr::tr("Change settings"), design);
        }
    } catch (const Failure &failure) {
        m_workspace.banner.say(Severity::Warning, failure.message());
    }
}

void RepairCommands::rescue()
{
    m_workspace.banner.hide();
    m_workspace.session.run(DeviceSession::Effect::Reads, [this](Board &board) {
        return [this, table = rescueTable(board, earlierTables(board))] { propose(table); };
    });
}

void RepairCommands::propose(const RescuedTable &table)
{
    const BoardInfo &info = m_workspace.session.state()->info;
    if (table.source == RescuedTable::Present && table.rows.size() == info.table.partitions.size()) {
        m_workspace.banner.say(Severity::Note, sentences(table.sourceText(), table.notes.join(' ')));
        return;
    }
    if (!m_files.mayDiscard())
        return;
    // Its text has the evidence as remarks, which a saved copy keeps.
    m_document.startUnsaved({decodeCsv(rescueCsv(table)), table.settings});
    m_workspace.changes.setTableOnly(true);
    QStringList evidence = table.notes;
    for (const RescuedRow &row : table.rows)
        evidence << Tr::tr("%1: %2").arg(plainText(row.partition.name), sentences(row.evidence, guessesText(row)));
    m_workspace.views.pending->setEvidence(evidence);
    m_workspace.views.goTo(m_workspace.views.pending);
    const QString advice = m_workspace.session.state()->info.tableState == TableState::Ok
                               ? Tr::tr("Check it, and apply it. The plan trusts the present table and will report "
                                        "losses, but only the table is written.")
                               : Tr::tr("Check it, and apply it. Only the table is written.");
    m_workspace.banner.say(Severity::Note, sentences(table.sourceText(), advice));
}

} // namespace esparted::gui
