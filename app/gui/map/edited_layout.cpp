#include "app/gui/map/edited_layout.h"

#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

namespace esparted::gui {

bool EditedLayout::refresh()
{
    const Layout before = std::exchange(m_layout, visibleLayoutOf(m_document.table()));
    m_layout.floors = m_document.floors();
    m_layout.linkedSlots = m_document.linkedSlots();
    m_isEditable = m_layout.partitions.size() == m_document.table().rows.size();
    return m_layout.partitions != before.partitions || m_layout.settings != before.settings;
}

void EditedLayout::commit(const Grip &grip, const Layout &result)
{
    const QString label = grip.kind == Grip::Body ? Tr::tr("Move '%1'") : Tr::tr("Resize '%1'");
    m_document.changeLayout(label.arg(plainText(partition(grip.id).name)), result);
}

QString dragSummary(const Dragged &result, const Grip &grip)
{
    QStringList parts;
    for (const Partition &partition :
         result.layout.partitions.mid(result.layout.indexOf(grip.id), grip.kind == Grip::Border ? 2 : 1))
        parts << Tr::tr("%1: %2 at %3.")
                     .arg(plainText(partition.name), sizeInKilobytes(partition.size), hexText(partition.offset));
    return (parts << result.limit).join("  ").trimmed();
}

} // namespace esparted::gui
