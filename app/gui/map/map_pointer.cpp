#include "app/gui/map/map_pointer.h"

#include "app/gui/map/map_view.h"
#include "model/support/failure.h"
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

std::optional<Grip> MapPointer::gripAt(const QPointF &point) const
{
    const QRectF band = m_view.mapGeometry().layoutBand().adjusted(-borderReach, 0, borderReach, 0);
    if (!m_edited.isEditable() || !band.contains(point))
        return std::nullopt;
    std::optional<Grip> best;
    int bestRank = 0;
    const auto offer = [&](int rank, bool isHit, const Grip &grip) {
        if (isHit && rank >= bestRank && canDrag(m_edited.layout(), grip)) {
            best = grip;
            bestRank = rank;
        }
    };
    for (const Partition &partition : m_edited.layout().partitions) {
        const double fromStart = point.x() - m_view.xOf(partition.offset);
        const double toEnd = m_view.xOf(partition.end()) - point.x();
        const double reach = qMin(edgeReach, (fromStart + toEnd) / 3);
        offer(1, fromStart >= 0 && toEnd > 0,
              {Grip::Body, partition.id, m_view.addressAt(point.x()) - partition.offset});
        offer(2, fromStart > -borderReach && fromStart < reach, {Grip::Start, partition.id});
        offer(3, toEnd > -borderReach && toEnd < reach, {Grip::End, partition.id});
        offer(4, qAbs(toEnd) < borderReach, {Grip::Border, partition.id});
    }
    return best;
}

std::optional<Range> MapPointer::freeSpaceAt(const QPointF &point) const
{
    const std::optional<MapBlock> block = m_view.blockAt(point);
    if (!block || block->kind != MapBlock::Free || !m_view.mapGeometry().layoutBand().contains(point))
        return std::nullopt;
    return block->range;
}

void MapPointer::hover(const QPointF &point)
{
    const std::optional<Grip> grip = gripAt(point);
    m_view.setCursor(grip ? gripCursor(grip->kind) : Qt::ArrowCursor);
    if (grip)
        emit hint(gripHint(grip->kind));
    else if (!m_edited.isEditable())
        emit hint(Tr::tr("Correct the marked cells first."));
    else
        emit hint(freeSpaceAt(point) ? Tr::tr("Double-click to add a partition here.") : QString());
    if (const int id = grip ? grip->id : 0; std::exchange(m_hoveredId, id) != id)
        emit hoverChanged();
}

int MapPointer::press(const QMouseEvent &event)
{
    const QPointF point = event.position();
    const std::optional<Grip> grip = event.button() == Qt::LeftButton ? gripAt(point) : std::nullopt;
    if (event.button() != Qt::RightButton)
        m_gesture = Gesture{grip, point.x()};
    if (grip && grip->kind != Grip::Body) {
        const Partition partition = m_edited.partition(grip->id);
        m_gesture->toEdge = m_view.xOf(grip->kind == Grip::Start ? partition.offset : partition.end()) - point.x();
    }
    return grip ? grip->id : 0;
}

void MapPointer::move(const QMouseEvent &event)
{
    const double x = event.position().x();
    if (!m_gesture)
        hover(event.position());
    else if (!m_gesture->grip)
        m_view.pan(std::exchange(m_gesture->startX, x) - x);
    else if (m_gesture->preview || qAbs(x - m_gesture->startX) >= dragThreshold)
        dragTo(x, event.modifiers().testFlag(Qt::ShiftModifier));
}

void MapPointer::dragTo(double x, bool fine)
{
    // Where a sector is too narrow to aim at, the steps are 64 KB.
    constexpr double aimablePixels = 2.5;
    const qint64 address = m_view.addressAt(x + m_gesture->toEdge);
    Grip grip = *m_gesture->grip;
    const bool isCoarse = m_view.xOf(address + sectorSize) - m_view.xOf(address) < aimablePixels;
    grip.step = !fine && (isCoarse || m_edited.partition(grip.id).isApp()) ? appAlignment : sectorSize;

    // Back at the start, nothing changes, even if the edge was off the grid.
    const Layout &layout = m_edited.layout();
    const Dragged result =
        qAbs(x - m_gesture->startX) < dragThreshold ? Dragged{layout, {}} : drag(layout, grip, address);
    emit hint(dragSummary(result, grip));
    if (m_gesture->preview && m_gesture->preview->partitions == result.layout.partitions)
        return;
    m_gesture->preview = result.layout;
    emit previewChanged();
}

void MapPointer::release()
{
    const std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt);
    if (gesture && gesture->preview && gesture->preview->partitions != m_edited.layout().partitions)
        m_edited.commit(*gesture->grip, *gesture->preview);
    else
        emit previewChanged();
}

void MapPointer::cancel()
{
    if (!std::exchange(m_gesture, std::nullopt))
        return;
    emit previewChanged();
    emit hint({});
}

bool MapPointer::addPartitionAt(const QPointF &point)
{
    const std::optional<Range> gap = freeSpaceAt(point);
    if (!gap)
        return false;
    try {
        Document &document = m_edited.document();
        document.changeLayout(Tr::tr("Add partition"), withPartitionInGap(document.layout(), gap->offset));
    } catch (const Failure &failure) {
        emit hint(failure.message());
    }
    return true;
}

} // namespace esparted::gui
