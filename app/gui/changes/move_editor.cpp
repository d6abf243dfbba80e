#include "app/gui/changes/move_editor.h"

#include "app/gui/common/hint_page.h"
#include "app/gui/common/prompts.h"
#include "device/plan/matching.h"
#include "model/support/tr.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace esparted::gui {

MoveEditor::MoveEditor(const BoardState &state, const Partitions &wanted, QWidget *parent) : QScrollArea(parent)
{
    setAccessibleName(Tr::tr("What goes where"));
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->setContentsMargins(6, 0, 0, 0);
    form->addRow(mutedLabel(Tr::tr("What the board holds in each of these goes to:")));

    Partitions sources = state.info.table.partitions;
    for (const Unlisted &found : state.unlisted)
        sources << found.row();
    for (const Partition &source : std::as_const(sources)) {
        if (source.isPrimary() || source.isData(subtype::otadata))
            continue;
        auto *targets = new QComboBox;
        targets->setAccessibleName(plainText(source.name));
        targets->addItem(Tr::tr("automatic"));
        for (const Partition &row : wanted) {
            if (canHoldTheSame(source, row))
                targets->addItem(plainText(row.name), row.name);
        }
        if (source.id != 0 && mayHoldFiles(source))
            targets->addItem(Tr::tr("after the table"), unallocatedName);
        connect(targets, &QComboBox::activated, this, &MoveEditor::changed);
        QLabel *label = plainLabel(plainText(source.name));
        label->setWordWrap(false);
        form->addRow(label, targets);
        m_sources.append({source.name, targets});
    }
    setWidget(page);
}

QList<Move> MoveEditor::moves() const
{
    QList<Move> moves;
    for (const auto &[name, targets] : m_sources) {
        if (targets->currentIndex() > 0)
            moves.append({name, targets->currentData().toString()});
    }
    return moves;
}

} // namespace esparted::gui
