#include "app/gui/map/map_keyboard.h"

#include "app/gui/map/map_view.h"
#include "model/support/failure.h"
#include "model/support/tr.h"
#include "model/table/layout/layout_commands.h"
#include "model/table/size_text.h"

#include <QKeyEvent>

namespace esparted::gui {

QString MapKeyboard::instructions()
{
    return Tr::tr("Up and Down select. Left and Right resize; with Shift they move the start, with Alt the shared "
                  "border, with Ctrl the partition.");
}

bool MapKeyboard::press(const QKeyEvent &event)
{
    const int key = event.key();
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        selectNeighbour(key == Qt::Key_Up ? -1 : 1);
    } else if (key == Qt::Key_Home || key == Qt::Key_End) {
        selectNeighbour((key == Qt::Key_Home ? -1 : 1) * static_cast<int>(m_edited.layout().partitions.size()));
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const Qt::KeyboardModifiers held = event.modifiers();
        const Grip::Kind kind = held.testFlag(Qt::ControlModifier) ? Grip::Body
                                : held.testFlag(Qt::ShiftModifier) ? Grip::Start
                                : held.testFlag(Qt::AltModifier)   ? Grip::Border
                                                                   : Grip::End;
        nudge(kind, key == Qt::Key_Left ? -1 : 1);
    } else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        m_view.pan((key == Qt::Key_PageUp ? -0.5 : 0.5) * m_view.width());
    } else {
        return false;
    }
    return true;
}

void MapKeyboard::selectNeighbour(int direction)
{
    const Layout layout = m_edited.layout();
    if (layout.partitions.isEmpty())
        return;
    const int index = layout.indexOf(m_edited.document().currentId());
    const Partition &next =
        layout.partitions[qBound(0, index + direction, static_cast<int>(layout.partitions.size()) - 1)];
    m_edited.document().setCurrentId(next.id);
    m_view.setAccessibleDescription(plainText(next.name) + ", " + sizeInKilobytes(next.size));
    emit hint(dragSummary({layout, {}}, {Grip::Body, next.id}));
}

void MapKeyboard::nudge(Grip::Kind kind, int direction)
{
    const Layout layout = m_edited.layout();
    const int index = layout.indexOf(m_edited.document().currentId());
    if (index < 0 || !m_edited.isEditable())
        return;
    const Partition &partition = layout.partitions[index];
    const bool meetsApp = kind == Grip::Border && layout.partitions.value(index + 1).isApp();
    const qint64 step = partition.isApp() || meetsApp || partition.size > 4 * appAlignment ? appAlignment : sectorSize;
    const Grip grip{kind, partition.id, kind == Grip::Body ? partition.size / 2 : 0, step};
    const qint64 edge = kind == Grip::End || kind == Grip::Border ? partition.end() : partition.offset;
    const qint64 target = direction > 0 ? alignDown(edge, step) + step : alignUp(edge, step) - step;

    Dragged result = drag(layout, grip, target + grip.grabbedAt);
    try {
        if (kind == Grip::Body && result.layout.partitions == layout.partitions)
            result = {reordered(layout, partition.id, direction), {}};
    } catch (const Failure &failure) {
        result.limit = failure.message();
    }
    m_edited.commit(grip, result.layout);
    emit hint(dragSummary(result, grip));
}

} // namespace esparted::gui
