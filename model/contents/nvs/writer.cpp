#include "model/contents/nvs/writer.h"

#include "model/contents/nvs/reader.h"

#include <algorithm>
#include <array>
#include <vector>

namespace esparted::nvs {
namespace {

struct OpenPage {
    QByteArray bytes = erased(pageSize); ///< Without the header.
    int room = entriesPerPage;

    // For a page that the partition has already.
    qint64 place = 0;
    PageHeader header;
    bool hasChanged = true;

    void put(const Item &item)
    {
        const int first = entriesPerPage - room;
        putBytes(bytes, entriesOffset + first * entrySize, packItem(item));
        for (int index = first; index < first + item.span(); ++index)
            markWritten(bytes, index);
        room -= item.span();
        hasChanged = true;
    }

    QByteArray withHeader() const { return packPageHeader(header) + bytes.mid(headerSize); }
};

/// Puts each item on the first page that has room for it.
class Packer {
public:
    explicit Packer(std::vector<OpenPage> pages = {}) : m_pages(std::move(pages)) {}

    std::vector<OpenPage> &pages() { return m_pages; }

    void add(const ValueId &id, const QByteArray &value)
    {
        Item item{id.space, id.key, noChunk, id.type, {}, {}};
        if (id.type == blobIndexType)
            item.field = packBlobIndex(addChunks(id, value));
        else
            (hasPayload(id.type) ? item.payload : item.field) = value;

        // Within one page, the firmware finds only one of the types that a key has.
        size_t &firstAllowed = m_pageAfterKey[{id.space, id.key, 0}];
        const size_t page = pageWithRoom(item.span(), firstAllowed);
        m_pages[page].put(item);
        firstAllowed = page + 1;
    }

    /// Adds a page if none has the room.
    size_t pageWithRoom(int span, size_t firstAllowed = 0)
    {
        const auto searchFrom = [&](size_t page) {
            while (page < m_pages.size() && m_pages[page].room < span)
                ++page;
            return page;
        };
        m_firstWithRoom.at(span) = searchFrom(m_firstWithRoom.at(span));
        const size_t page = searchFrom(qMax(m_firstWithRoom.at(span), firstAllowed));
        if (page == m_pages.size())
            m_pages.emplace_back();
        return page;
    }

private:
    BlobIndex addChunks(const ValueId &id, const QByteArray &blob)
    {
        quint8 count = 0;
        qint64 done = 0;
        do {
            // A gap is worth filling only if the chunks that are left can hold the rest.
            const qint64 left = blob.size() - done;
            const qint64 least = qMax(left - (maxChunks - count - 1) * maxChunkSize, qMin(left, entrySize));
            const size_t page = pageWithRoom(spanFor(qMin(least, maxChunkSize)));
            const QByteArray payload = blob.mid(done, (m_pages[page].room - 1) * entrySize);
            m_pages[page].put({id.space, id.key, count++, chunkType, {}, payload});
            done += payload.size();
        } while (done < blob.size());
        return {static_cast<quint32>(blob.size()), count, 0};
    }

    std::vector<OpenPage> m_pages;
    std::array<size_t, entriesPerPage + 1> m_firstWithRoom{}; ///< By span.
    std::map<ValueId, size_t> m_pageAfterKey;
};

/// Namespaces lead. Then come the values that cannot be split, longest first, and the rest fills the gaps.
qint64 packingRank(const std::pair<ValueId, QByteArray> &value)
{
    if (value.first.space == namespaceOfNamespaces)
        return -pageSize;
    if (hasPayload(value.first.type))
        return -spanFor(value.second.size());
    return value.first.type == blobIndexType ? 0 : 1;
}

void addValues(Packer &packer, const std::map<ValueId, QByteArray> &unordered)
{
    std::vector<std::pair<ValueId, QByteArray>> values(unordered.begin(), unordered.end());
    std::ranges::stable_sort(values, {}, packingRank);
    for (const auto &[id, value] : values)
        packer.add(id, value);
}

/// The pages in use with only the `kept` items. First come those that change anyway, then the emptiest.
std::vector<OpenPage> reopenPages(const QByteArray &partition, const std::vector<Item> &kept)
{
    std::map<qint64, OpenPage> byPlace;
    for (const Item &item : kept)
        byPlace[item.page].put(item);
    std::vector<OpenPage> pages;
    for (qint64 place = 0; place < partition.size() / pageSize; ++place) {
        const QByteArrayView bytes = slice(partition, place * pageSize, pageSize);
        if (const std::optional<PageHeader> header = parsePageHeader(bytes)) {
            OpenPage &page = pages.emplace_back(byPlace[place]);
            page.place = place;
            page.header = *header;
            page.hasChanged = countWritten(bytes) != entriesPerPage - page.room;
        }
    }
    std::ranges::stable_sort(pages, std::greater(),
                             [](const OpenPage &page) { return std::pair(page.hasChanged, page.room); });
    return pages;
}

/// Erased pages come before those that the firmware would have to erase.
std::vector<qint64> freePlaces(const QByteArray &partition)
{
    const auto bytesAt = [&](qint64 place) { return slice(partition, place * pageSize, pageSize); };
    std::vector<qint64> places;
    for (qint64 place = 0; place < partition.size() / pageSize; ++place) {
        if (!parsePageHeader(bytesAt(place)))
            places.push_back(place);
    }
    std::stable_partition(places.begin(), places.end(), [&](qint64 place) { return isErased(bytesAt(place)); });
    return places;
}

} // namespace

QByteArray writePages(const Store &store, int spareEntries)
{
    Packer packer;
    addValues(packer, store.values);
    // The firmware writes a new value before it erases the old one.
    packer.pageWithRoom(spareEntries);
    QByteArray image;
    quint32 sequence = 0;
    for (OpenPage &page : packer.pages()) {
        page.header = {&page == &packer.pages().back() ? activePage : fullPage, sequence++, store.version};
        image += page.withHeader();
    }
    return image;
}

std::optional<QByteArray> updatePages(const Store &store, const QByteArray &previous, qint64 sparePages)
{
    const std::vector<Item> kept = unchangedItems(readLog(previous), store);
    std::map<ValueId, QByteArray> changed = store.values;
    for (const Item &item : kept)
        changed.erase({item.space, item.key, item.type});

    Packer packer(reopenPages(previous, kept));
    std::vector<OpenPage> &pages = packer.pages();
    const size_t oldCount = pages.size();
    quint32 sequence =
        std::ranges::max(pages, {}, [](const OpenPage &page) { return page.header.sequence; }).header.sequence;
    const auto isSettled = [&](const OpenPage &page) {
        return page.header.state == fullPage || (page.header.state == activePage && page.header.sequence == sequence);
    };
    if (!std::ranges::all_of(pages, isSettled))
        return std::nullopt;

    addValues(packer, changed);
    const std::vector<qint64> places = freePlaces(previous);
    const auto addedPages = static_cast<qint64>(pages.size() - oldCount);
    if (addedPages > 0 && addedPages + sparePages > std::ssize(places))
        return std::nullopt;

    QByteArray image = previous;
    for (size_t index = 0; index < pages.size(); ++index) {
        OpenPage &page = pages[index];
        if (index >= oldCount) {
            page.place = places[index - oldCount];
            page.header = {index + 1 == pages.size() ? activePage : fullPage, ++sequence, store.version};
        } else if (addedPages > 0 && page.header.state == activePage) {
            page.header.state = fullPage;
            page.hasChanged = true;
        }
        if (page.hasChanged)
            putBytes(image, page.place * pageSize, page.withHeader());
    }
    return image;
}

} // namespace esparted::nvs
