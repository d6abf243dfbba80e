#include "app/gui/map/flash_map.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/layout/layout_commands.h"

#include <QMouseEvent>

namespace esparted::gui {
namespace {

// In pixels from an edge. The border itself trades space; just inside it is the partition's own edge.
constexpr double borderReach = 4.5;
constexpr double edgeReach = 14;
constexpr double dragThreshold = 3;

QString gripHint(Grip::Kind kind)
{
    switch (kind) {
    case Grip::Start:
        return Tr::tr("Drag to move the start. Hold Shift for 4 KB steps.");
    case Grip::End:
        return Tr::tr("Drag to resize and push later partitions along. Hold Shift for 4 KB steps.");
    case Grip::Border:
        return Tr::tr("Drag to trade space between the two neighbours.");
    case Grip::Body:
        break;
    }
    return Tr::tr("Drag to move it, or past a neighbour to change places.");
}

Qt::CursorShape gripCursor(Grip::Kind kind)
{
    return kind == Grip::Body ? Qt::OpenHandCursor : kind == Grip::Border ? Qt::SplitHCursor : Qt::SizeHorCursor;
}

} // namespace

QString FlashMap::dragSummary(const Dragged &result, const Grip &grip)
{
    QStringList parts;
    for (const Partition &partition :
         result.layout.partitions.mid(result.layout.indexOf(grip.id), grip.kind == Grip::Border ? 2 : 1))
        parts << Tr::tr("%1: %2 at %3.")
                     .arg(plainText(partition.name), sizeForPeople(partition.size), hexText(partition.offset));
    return (parts << result.limit).join("  ").trimmed();
}

std::optional<Grip> FlashMap::gripAt(const QPointF &point) const
{
    const QRectF band = mapGeometry().layoutBand().adjusted(-borderReach, 0, borderReach, 0);
    if (!m_isEditable || !band.contains(point))
        return std::nullopt;
    std::optional<Grip> best;
    int bestRank = 0;
    const auto offer = [&](int rank, bool isHit, const Grip &grip) {
        if (isHit && rank >= bestRank && canDrag(m_layout, grip)) {
            best = grip;
            bestRank = rank;
        }
    };
    for (const Partition &partition : m_layout.partitions) {
        const double fromStart = point.x() - xOf(partition.offset);
        const double toEnd = xOf(partition.end()) - point.x();
        const double reach = qMin(edgeReach, (fromStart + toEnd) / 3);
        offer(1, fromStart >= 0 && toEnd > 0, {Grip::Body, partition.id, addressAt(point.x()) - partition.offset});
        offer(2, fromStart > -borderReach && fromStart < reach, {Grip::Start, partition.id});
        offer(3, toEnd > -borderReach && toEnd < reach, {Grip::End, partition.id});
        offer(4, qAbs(toEnd) < borderReach, {Grip::Border, partition.id});
    }
    return best;
}

void FlashMap::hover(const QPointF &point)
{
    const std::optional<Grip> grip = gripAt(point);
    const std::optional<MapBlock> block = blockAt(point);
    setCursor(grip ? gripCursor(grip->kind) : Qt::ArrowCursor);
    if (grip)
        emit hint(gripHint(grip->kind));
    else if (!m_isEditable)
        emit hint(Tr::tr("Correct the marked cells first."));
    else if (block && block->kind == MapBlock::Free && mapGeometry().layoutBand().contains(point))
        emit hint(Tr::tr("Double-click to add a partition here."));
    else
        emit hint({});
    if (const int id = grip ? grip->id : 0; std::exchange(m_hoveredId, id) != id)
        updateHighlights();
}

void FlashMap::mousePressEvent(QMouseEvent *event)
{
    if (m_gesture) {
        cancelGesture();
        return;
    }
    const QPointF point = event->position();
    const std::optional<Grip> grip = event->button() == Qt::LeftButton ? gripAt(point) : std::nullopt;
    if (event->button() != Qt::RightButton)
        m_gesture = Gesture{grip, point.x()};
    if (grip && grip->kind != Grip::Body) {
        const Partition &partition = m_layout.partitions.at(m_layout.indexOf(grip->id));
        m_gesture->toEdge = xOf(grip->kind == Grip::Start ? partition.offset : partition.end()) - point.x();
    }
    const int id = grip ? grip->id : blockAt(point).value_or(MapBlock()).id;
    if (!grip && m_board && mapGeometry().boardBand().contains(point))
        m_document.setCurrentId(m_board->origins.key(id));
    else if (id != 0)
        m_document.setCurrentId(id);
}

void FlashMap::mouseMoveEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    if (!m_gesture)
        hover(event->position());
    else if (!m_gesture->grip)
        pan(std::exchange(m_gesture->startX, x) - x);
    else if (m_gesture->preview || qAbs(x - m_gesture->startX) >= dragThreshold)
        dragTo(x, event->modifiers().testFlag(Qt::ShiftModifier));
}

void FlashMap::dragTo(double x, bool fine)
{
    // Where a sector is too narrow to aim at, the steps are 64 KB.
    constexpr double aimablePixels = 2.5;
    const double edgeX = x + m_gesture->toEdge;
    const qint64 address = addressAt(edgeX);
    Grip grip = *m_gesture->grip;
    const bool isCoarse = xOf(address + sectorSize) - xOf(address) < aimablePixels;
    grip.step =
        !fine && (isCoarse || m_layout.partitions.at(m_layout.indexOf(grip.id)).isApp()) ? appAlignment : sectorSize;

    // Back at the start, nothing changes, even if the edge was off the grid.
    const Dragged result =
        qAbs(x - m_gesture->startX) < dragThreshold ? Dragged{m_layout, {}} : drag(m_layout, grip, address);
    emit hint(dragSummary(result, grip));
    if (m_gesture->preview && m_gesture->preview->partitions == result.layout.partitions)
        return;
    m_gesture->preview = result.layout;
    showLayout(result.layout, true);
}

void FlashMap::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    const std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt);
    if (gesture && gesture->preview && gesture->preview->partitions != m_layout.partitions)
        commit(*gesture->grip, *gesture->preview);
    else
        showLayout(m_layout, false);
}

void FlashMap::cancelGesture()
{
    if (!std::exchange(m_gesture, std::nullopt))
        return;
    showLayout(m_layout, false);
    emit hint({});
}

void FlashMap::mouseDoubleClickEvent(QMouseEvent *event)
{
    const std::optional<MapBlock> block = blockAt(event->position());
    if (!block || block->kind != MapBlock::Free || !mapGeometry().layoutBand().contains(event->position())) {
        mousePressEvent(event);
        return;
    }
    try {
        m_document.changeLayout(Tr::tr("Add partition"), withPartitionInGap(m_document.layout(), block->range.offset));
    } catch (const Failure &failure) {
        emit hint(failure.message());
    }
}

} // namespace esparted::gui
