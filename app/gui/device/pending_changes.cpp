#include "app/gui/device/pending_changes.h"

#include "model/support/tr.h"

#include <algorithm>

namespace esparted::gui {
namespace {

std::optional<Place> placeOf(const QueuedChange &change)
{
    const std::optional<Partition> partition = partitionOf(change.wish);
    return partition ? std::optional(Place{*partition, change.newRowId}) : std::nullopt;
}

bool replacesContents(const Wish &wish)
{
    const auto *format = std::get_if<FormatWish>(&wish);
    return format != nullptr ? !format->keepsFiles : std::holds_alternative<PartitionWish>(wish);
}

} // namespace

/// One value swap serves both undo and redo.
class PendingChanges::Step : public QUndoCommand {
public:
    Step(PendingChanges &changes, const QString &label, QList<Entry> entries, bool continuesLast = false)
        : QUndoCommand(label), m_changes(changes), m_other(std::move(entries)), m_continuesLast(continuesLast)
    {
        changes.m_hasSteps = true;
    }

    void redo() override
    {
        m_changes.m_entries.swap(m_other);
        emit m_changes.changed();
    }
    void undo() override { redo(); }
    // The document's own steps merge under positive ids.
    int id() const override { return -2; }
    bool mergeWith(const QUndoCommand *later) override { return static_cast<const Step *>(later)->m_continuesLast; }

private:
    PendingChanges &m_changes;
    QList<Entry> m_other;
    bool m_continuesLast;
};

PendingChanges::PendingChanges(Document &document, DeviceSession &session, QObject *parent)
    : QObject(parent), m_document(document), m_session(session)
{
    connect(&document, &Document::restarted, this, &PendingChanges::discard);
    connect(&session, &DeviceSession::connected, this, &PendingChanges::meetBoard);
}

void PendingChanges::meetBoard()
{
    // They outlast a pulled cable, but are never applied to another board.
    const QString name = m_session.state()->info.name();
    if (std::exchange(m_boardName, name) == name)
        return;
    const bool hadWishes = hasWishes();
    discard();
    if (hadWishes)
        emit noticed(Tr::tr("This is another board, so the changes that were pending for the last one are dropped."));
}

void PendingChanges::add(const QueuedChange &change, const QString &mergeKey)
{
    const bool continuesLast = !mergeKey.isEmpty() && hasWishes() && m_entries.last().mergeKey == mergeKey;
    QList<Entry> entries = m_entries;
    const Entry replaced = continuesLast ? entries.takeLast() : Entry();
    entries.append({change, ++m_lastSerial, mergeKey});
    // Typing goes on from what was seen when it began.
    auto *edit = std::get_if<EditWish>(&entries.last().change.wish);
    if (const auto *begun = std::get_if<EditWish>(&replaced.change.wish); begun != nullptr && edit != nullptr)
        edit->edit.seen = begun->edit.seen;
    const std::optional<Place> place = placeOf(change);
    if (Preview *preview = place ? previewOf(*place, &change.wish) : nullptr) {
        preview->draft->apply(change.wish);
        preview->serials.removeAll(replaced.serial);
        preview->serials << m_lastSerial;
        preview->listing.reset();
    }
    m_document.undoStack()->push(new Step(*this, change.sentence, entries, continuesLast));
}

void PendingChanges::remove(qsizetype index)
{
    QList<Entry> entries = m_entries;
    entries.removeAt(index);
    m_document.undoStack()->push(new Step(*this, Tr::tr("Drop a change"), entries));
}

void PendingChanges::removeAllLike(const Wish &wish)
{
    for (qsizetype index = m_entries.size() - 1; index >= 0; --index) {
        if (m_entries[index].change.wish.index() == wish.index())
            remove(index);
    }
}

void PendingChanges::keepThrough(const std::function<void()> &restart)
{
    const QList<Entry> entries = m_entries;
    restart();
    m_entries = entries;
    emit changed();
}

void PendingChanges::discard()
{
    m_entries.clear();
    m_previews.clear();
    m_isTableOnly = false;
    // Undo must not bring back what was applied or given up.
    if (std::exchange(m_hasSteps, false))
        m_document.undoStack()->clear();
    emit changed();
}

void PendingChanges::setTableOnly(bool tableOnly)
{
    m_isTableOnly = tableOnly;
    emit changed();
}

LayoutWish PendingChanges::layoutWish() const
{
    const TableSettings &settings = m_document.design().settings;
    return {.wanted = m_document.identifiedWith(m_session.state()->info.table.partitions),
            .matchById = true,
            .tableOnly = m_isTableOnly,
            .tableOffset = settings.tableOffset,
            .md5 = settings.md5};
}

ChangeQueue PendingChanges::queue() const
{
    ChangeQueue queue;
    if (!m_session.state())
        return queue;
    for (const Entry &entry : m_entries)
        queue.changes << entry.change;
    const BoardInfo &info = m_session.state()->info;
    const QList<Row> &rows = m_document.table().rows;
    if (rows.isEmpty() || rows.size() > maxTableEntries(false) || info.flash.isPartitionImage)
        return queue;
    QueuedLayout layout{layoutWish()};
    const bool isAsLoaded = m_document.mirrors(info.table.partitions) && layout.wish.md5 == info.table.hasMd5;
    if (isAsLoaded || hasTable(info, layout.wish))
        return queue;
    for (const Row &row : rows)
        layout.rowIds << row.partition.id;
    queue.layout = layout;
    return queue;
}

QList<ChangeLine> PendingChanges::lines() const
{
    return m_session.state() ? describeQueue(m_session.state()->info, queue()) : QList<ChangeLine>();
}

QList<PendingChanges::Entry> PendingChanges::entriesFor(const Place &place) const
{
    QList<Entry> entries;
    for (const Entry &entry : m_entries) {
        if (const std::optional<Place> own = placeOf(entry.change); own && own->isSameAs(place))
            entries << entry;
    }
    return entries;
}

PendingChanges::Preview *PendingChanges::previewOf(const Place &place, const Wish *next)
{
    const std::optional<BoardState> &state = m_session.state();
    if (!state)
        return nullptr;
    const QList<Entry> entries = entriesFor(place);
    const ReadPartition *read = place.newRowId == 0 ? state->contentsOf(place.partition) : nullptr;
    const bool needsNoBytes =
        place.newRowId != 0 || state->usage.value(place.partition.id).blank ||
        (next != nullptr && replacesContents(*next)) ||
        std::ranges::any_of(entries, [](const Entry &each) { return replacesContents(each.change.wish); });
    if (read == nullptr && !needsNoBytes)
        return nullptr;

    auto preview = std::ranges::find_if(m_previews, [&](const Preview &each) { return each.place.isSameAs(place); });
    if (preview == m_previews.end())
        preview = m_previews.insert(preview, Preview());
    QList<int> serials;
    for (const Entry &entry : entries)
        serials << entry.serial;
    const QByteArray bytes = read != nullptr ? read->bytes : QByteArray();
    if (preview->serials != serials || !preview->bytes.isSharedWith(bytes) ||
        preview->place.partition != place.partition)
        *preview = {place, bytes, serials};
    // The worker has opened what was read, so the window need not until there is a change.
    if (read != nullptr && entries.isEmpty() && !preview->listing)
        preview->listing = std::make_shared<const ContentsListing>(read->listing);
    if (preview->draft || (preview->listing && next == nullptr))
        return &*preview;

    preview->draft.emplace(place.partition, bytes);
    for (const Entry &entry : entries) {
        try {
            preview->draft->apply(entry.change.wish);
        } catch (const Failure &) {
            // It built on a change that was dropped. The plan says so, and the rest can still be shown.
        }
    }
    return &*preview;
}

std::shared_ptr<const ContentsListing> PendingChanges::listing(const Place &place)
{
    Preview *preview = previewOf(place);
    if (preview != nullptr && !preview->listing)
        preview->listing = std::make_shared<const ContentsListing>(preview->draft->listing());
    return preview != nullptr ? preview->listing : nullptr;
}

QSet<QString> PendingChanges::editedPaths(const Place &place) const
{
    QSet<QString> paths;
    for (const Entry &entry : entriesFor(place)) {
        if (const auto *wish = std::get_if<EditWish>(&entry.change.wish)) {
            for (const StoredFile &file : wish->edit.files)
                paths << file.path;
            for (const RawKey &key : wish->edit.keys)
                paths << key.path();
            for (const TypedKey &key : wish->edit.typedKeys)
                paths << key.path;
        }
    }
    return paths;
}

} // namespace esparted::gui
