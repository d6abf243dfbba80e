#include "app/gui/map/flash_map.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/layout/layout_commands.h"

#include <QKeyEvent>

namespace esparted::gui {

FlashMap::FlashMap(Document &document, QWidget *parent) : MapView(parent), m_document(document)
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    connect(&document, &Document::changed, this, &FlashMap::follow);
    connect(&document, &Document::currentChanged, this, [this](int id) {
        if (const int index = m_layout.indexOf(id); index >= 0 && !m_gesture)
            reveal(m_layout.partitions[index].range());
        updateHighlights();
    });
    follow();
}

void FlashMap::setBoard(const std::optional<BoardPicture> &board)
{
    m_board = board;
    if (!m_gesture)
        showLayout(m_layout, false);
}

void FlashMap::follow()
{
    const Table &table = m_document.table();
    Layout layout = visibleLayoutOf(table);
    layout.floors = m_document.floors();
    layout.linkedSlots = m_document.linkedSlots();
    // News from a board may arrive during a drag, and need not end it.
    if (layout.partitions != m_layout.partitions || layout.settings != m_layout.settings) {
        m_gesture.reset();
        emit hint({});
    }
    m_layout = layout;
    m_isEditable = layout.partitions.size() == table.rows.size();

    m_usedBytes.clear();
    for (const Partition &partition : std::as_const(m_layout.partitions)) {
        if (const std::optional<qint64> used = m_document.usedBytes(partition))
            m_usedBytes.insert(partition.id, *used);
    }
    m_problems.clear();
    for (const Diagnostic &diagnostic : table.diagnostics) {
        if (diagnostic.severity() < m_problems.value(diagnostic.rowId, Severity::Note))
            m_problems.insert(diagnostic.rowId, diagnostic.severity());
    }
    if (!m_gesture)
        showLayout(m_layout, false);
}

void FlashMap::showLayout(const Layout &layout, bool keepScale)
{
    setScene(sceneOf(layout, m_usedBytes, m_problems, m_board), keepScale);
    updateHighlights();
    emit previewed(m_gesture && m_gesture->preview ? m_gesture->preview->partitions : Partitions());
}

void FlashMap::updateHighlights()
{
    MapHighlights highlights{.selectedId = m_document.currentId(), .hasFocus = hasFocus()};
    const Layout &shown = m_gesture && m_gesture->preview ? *m_gesture->preview : m_layout;
    const int index = shown.indexOf(m_hoveredId != 0 ? m_hoveredId : m_document.currentId());
    if (m_isEditable && index >= 0) {
        highlights.grippedId = shown.partitions[index].id;
        highlights.isDragging = m_gesture && m_gesture->preview;
        highlights.startGrip = canDrag(shown, {Grip::Start, highlights.grippedId});
        highlights.endGrip = canDrag(shown, {Grip::End, highlights.grippedId});
        for (const Partition &left : shown.partitions.mid(qMax(0, index - 1), index > 0 ? 2 : 1)) {
            if (!highlights.isDragging && canDrag(shown, {Grip::Border, left.id}))
                highlights.borders << left.end();
        }
    }
    setHighlights(highlights);
}

void FlashMap::commit(const Grip &grip, const Layout &layout)
{
    const QString name = plainText(m_layout.partitions.value(m_layout.indexOf(grip.id)).name);
    m_document.changeLayout((grip.kind == Grip::Body ? Tr::tr("Move '%1'") : Tr::tr("Resize '%1'")).arg(name), layout);
}

bool FlashMap::event(QEvent *event)
{
    if (event->type() == QEvent::Leave && !m_gesture) {
        m_hoveredId = 0;
        emit hint({});
    }
    if (event->type() == QEvent::FocusOut) {
        cancelGesture();
        emit hint({});
    }
    if (event->type() == QEvent::FocusIn && static_cast<QFocusEvent *>(event)->reason() != Qt::MouseFocusReason) {
        emit hint(
            Tr::tr("Up and Down select. Left and Right resize; with Shift they move the start, with Alt the shared "
                   "border, with Ctrl the partition."));
    }
    const bool handled = MapView::event(event);
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut || event->type() == QEvent::Leave)
        updateHighlights();
    return handled;
}

void FlashMap::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (m_gesture) {
        if (key == Qt::Key_Escape)
            cancelGesture();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        selectNeighbour(key == Qt::Key_Up ? -1 : 1);
    } else if (key == Qt::Key_Home || key == Qt::Key_End) {
        selectNeighbour((key == Qt::Key_Home ? -1 : 1) * static_cast<int>(m_layout.partitions.size()));
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const Qt::KeyboardModifiers held = event->modifiers();
        const Grip::Kind kind = held.testFlag(Qt::ControlModifier) ? Grip::Body
                                : held.testFlag(Qt::ShiftModifier) ? Grip::Start
                                : held.testFlag(Qt::AltModifier)   ? Grip::Border
                                                                   : Grip::End;
        nudge(kind, key == Qt::Key_Left ? -1 : 1);
    } else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        pan((key == Qt::Key_PageUp ? -0.5 : 0.5) * width());
    } else {
        MapView::keyPressEvent(event);
    }
}

void FlashMap::selectNeighbour(int direction)
{
    if (m_layout.partitions.isEmpty())
        return;
    const int index = m_layout.indexOf(m_document.currentId());
    const Partition &next =
        m_layout.partitions[qBound(0, index + direction, static_cast<int>(m_layout.partitions.size()) - 1)];
    m_hoveredId = 0;
    m_document.setCurrentId(next.id);
    setAccessibleDescription(plainText(next.name) + ", " + sizeForPeople(next.size));
    emit hint(dragSummary({m_layout, {}}, {Grip::Body, next.id}));
}

void FlashMap::nudge(Grip::Kind kind, int direction)
{
    const int index = m_layout.indexOf(m_document.currentId());
    if (index < 0 || !m_isEditable)
        return;
    const Partition partition = m_layout.partitions[index];
    const bool meetsApp = kind == Grip::Border && m_layout.partitions.value(index + 1).isApp();
    const qint64 step = partition.isApp() || meetsApp || partition.size > 4 * appAlignment ? appAlignment : sectorSize;
    const Grip grip{kind, partition.id, kind == Grip::Body ? partition.size / 2 : 0, step};
    const qint64 edge = kind == Grip::End || kind == Grip::Border ? partition.end() : partition.offset;
    const qint64 target = direction > 0 ? alignDown(edge, step) + step : alignUp(edge, step) - step;

    Dragged result = drag(m_layout, grip, target + grip.grabbedAt);
    try {
        if (kind == Grip::Body && result.layout.partitions == m_layout.partitions)
            result = {reordered(m_layout, partition.id, direction), {}};
    } catch (const Failure &failure) {
        result.limit = failure.message();
    }
    commit(grip, result.layout);
    emit hint(dragSummary(result, grip));
}

} // namespace esparted::gui
