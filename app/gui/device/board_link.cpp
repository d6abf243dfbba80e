#include "app/gui/device/board_link.h"

#include "device/plan/matching.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::gui {
namespace {

SizeFloor floorOnBoard(const BoardState &state, int id, qint64 usedBytes)
{
    if (state.info.apps.contains(id))
        return {usedBytes, Tr::tr("The app on the board needs %1.").arg(sizeForPeople(usedBytes))};
    const qint64 size = state.contents.value(id).minimumSize.value_or(usedBytes);
    return {size, Tr::tr("What it holds on the board needs %1.").arg(sizeForPeople(size))};
}

} // namespace

BoardLink::BoardLink(Document &document, DeviceSession &session, QObject *parent)
    : QObject(parent), m_document(document), m_session(session)
{
    // Queued, since following changes the document's occupancy in turn.
    connect(&document, &Document::changed, this, &BoardLink::follow, Qt::QueuedConnection);
    connect(&session, &DeviceSession::stateChanged, this, &BoardLink::follow);
    follow();
}

void BoardLink::follow()
{
    m_origins.clear();
    QHash<int, Occupancy> occupancy;
    const std::optional<BoardState> &state = m_session.state();
    const QList<Row> &rows = m_document.table().rows;
    if (state && rows.size() <= maxTableEntries(false)) {
        const Partitions &onBoard = state->info.table.partitions;
        const auto matches = matchPartitions(state->info, m_document.identifiedWith(onBoard), {.byId = true});
        for (qsizetype index = 0; index < rows.size(); ++index) {
            if (!matches.contains(index))
                continue;
            const int id = onBoard[matches[index]].id;
            m_origins.insert(rows[index].partition.id, id);
            if (const std::optional<qint64> used = state->usedBytes(id))
                occupancy.insert(rows[index].partition.id, {*used, floorOnBoard(*state, id, *used)});
        }
    }
    m_document.setOccupancy(occupancy);
    emit changed();
}

std::optional<BoardPicture> BoardLink::picture() const
{
    const std::optional<BoardState> &state = m_session.state();
    if (!state)
        return std::nullopt;
    BoardPicture picture{.layout = {state->info.table.partitions, state->info.settings()}, .origins = m_origins};
    std::ranges::stable_sort(picture.layout.partitions, {}, &Partition::offset);
    for (const Partition &partition : state->info.table.partitions) {
        if (const std::optional<qint64> used = state->usedBytes(partition.id))
            picture.usedBytes.insert(partition.id, *used);
    }
    for (const Unlisted &found : state->unlisted)
        picture.unlisted.append({found.range, found.format});
    return picture;
}

std::optional<Partition> BoardLink::originOf(int rowId) const
{
    return m_session.state() ? m_session.state()->partition(m_origins.value(rowId, -1)) : std::nullopt;
}

} // namespace esparted::gui
