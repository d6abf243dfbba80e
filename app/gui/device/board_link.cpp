#include "app/gui/device/board_link.h"

#include "app/gui/device/board_words.h"
#include "device/plan/matching.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::gui {

BoardLink::BoardLink(Document &document, DeviceSession &session, PendingChanges &changes, QObject *parent)
    : QObject(parent), m_document(document), m_session(session), m_changes(changes)
{
    // Queued, since following changes the document's occupancy in turn.
    connect(&document, &Document::changed, this, &BoardLink::follow, Qt::QueuedConnection);
    connect(&session, &DeviceSession::stateChanged, this, &BoardLink::follow);
    connect(&changes, &PendingChanges::changed, this, &BoardLink::follow);
    follow();
}

void BoardLink::match(const BoardState &state)
{
    const QList<Row> &rows = m_document.table().rows;
    // A table that only replaces a wrong one continues nothing of it.
    if (rows.size() > maxTableEntries(false) || m_changes.isTableOnly())
        return;
    const Partitions &onBoard = state.info.table.partitions;
    const auto matches = matchPartitions(state.info, m_document.identifiedWith(onBoard), {.byId = true});
    for (const auto &[row, present] : matches.asKeyValueRange())
        m_origins.insert(rows[row].partition.id, onBoard[present].id);
}

std::optional<Occupancy> BoardLink::look(const BoardState &state, int rowId, const Place &place, RowLoad &load)
{
    const Partition &partition = place.partition;
    const bool isNew = place.newRowId != 0;
    const auto listing = partition.isApp() ? nullptr : m_changes.listing(place);
    load = {.presentSize = isNew ? 0 : partition.size, .isEdited = m_changes.isEdited(place)};
    const bool isUntouchedBlank = !load.isEdited && (isNew || state.usage.value(partition.id).blank);
    QString holding = isNew ? Tr::tr("new, empty") : holdingText(state, partition);
    if (listing && listing->format != nullptr && !isUntouchedBlank)
        holding = listingSummary(*listing);
    m_holdings.insert(rowId, load.isEdited ? Tr::tr("%1 (changed)").arg(holding) : holding);

    const std::optional<qint64> used = isNew ? std::nullopt : state.usedBytes(partition.id);
    load.measure(listing && !isUntouchedBlank ? listing->minimumSize : std::nullopt, used);
    if (!load.leastSize)
        return std::nullopt;
    const QString reason =
        partition.isApp() ? Tr::tr("The app on the board needs %1.") : Tr::tr("What it holds on the board needs %1.");
    const ReadPartition *read = state.contentsOf(partition);
    const std::optional<qint64> estimate = load.isEdited && used && read != nullptr && listing
                                               ? usedAfterEdits(*used, read->listing, *listing)
                                               : std::nullopt;
    return Occupancy{load.isEdited ? estimate.value_or(*load.leastSize) : used.value_or(0),
                     {*load.leastSize, reason.arg(sizeForPeople(*load.leastSize))}};
}

void BoardLink::follow()
{
    m_origins.clear();
    m_holdings.clear();
    m_misfits.clear();
    QHash<int, Occupancy> occupancy;
    if (const std::optional<BoardState> &state = m_session.state()) {
        match(*state);
        QHash<int, RowLoad> loads;
        Partitions rows;
        for (const Row &row : m_document.table().rows.mid(0, maxTableEntries(false))) {
            const int id = row.partition.id;
            const std::optional<Place> place = placeOf(id);
            if (const std::optional<Occupancy> found = place ? look(*state, id, *place, loads[id]) : std::nullopt)
                occupancy.insert(id, *found);
            if (row.readable)
                rows << row.partition;
        }
        m_misfits = findMisfits(state->info, rows, m_document.design().settings, loads);
    }
    m_document.setOccupancy(occupancy);
    emit changed();
}

std::optional<Place> BoardLink::placeOf(int rowId) const
{
    const std::optional<BoardState> &state = m_session.state();
    const int index = m_document.table().indexOf(rowId);
    if (!state || index < 0 || state->info.tableState != TableState::Ok || m_changes.isTableOnly())
        return std::nullopt;
    if (const std::optional<Partition> origin = originOf(rowId))
        return Place{*origin};
    return Place{m_document.table().rows[index].partition, rowId};
}

QHash<int, qint64> BoardLink::leastSizes() const
{
    QHash<int, qint64> sizes;
    const QHash<int, SizeFloor> floors = m_document.floors();
    for (const auto &[id, floor] : floors.asKeyValueRange())
        sizes.insert(id, floor.size);
    return sizes;
}

std::optional<BoardPicture> BoardLink::picture() const
{
    const std::optional<BoardState> &state = m_session.state();
    if (!state || state->info.flash.isPartitionImage)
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
