#include "model/contents/nvs/writer.h"

#include <algorithm>
#include <array>
#include <vector>

namespace esparted::nvs {
namespace {

constexpr qint64 maxChunkSize = (entriesPerPage - 1) * entrySize;

/// Puts each item on the first page that has room for it.
class Packer {
public:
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
        put(page, item);
        firstAllowed = page + 1;
    }

    QByteArray finish(quint8 version)
    {
        // A new value is written before the old one is erased.
        pageWithRoom(1);
        QByteArray image;
        for (size_t index = 0; index < m_pages.size(); ++index) {
            const quint32 state = index + 1 == m_pages.size() ? activePage : fullPage;
            putBytes(m_pages[index].bytes, 0, packPageHeader({state, static_cast<quint32>(index), version}));
            image += m_pages[index].bytes;
        }
        return image;
    }

private:
    struct OpenPage {
        QByteArray bytes = erased(pageSize);
        int room = entriesPerPage;
    };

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

    void put(size_t pageIndex, const Item &item)
    {
        OpenPage &page = m_pages[pageIndex];
        const int first = entriesPerPage - page.room;
        putBytes(page.bytes, entriesOffset + first * entrySize, packItem(item));
        for (int index = first; index < first + item.span(); ++index)
            markWritten(page.bytes, index);
        page.room -= item.span();
    }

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
            put(page, {id.space, id.key, count++, chunkType, {}, payload});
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

} // namespace

QByteArray writePages(const Store &store)
{
    std::vector<std::pair<ValueId, QByteArray>> values(store.values.begin(), store.values.end());
    std::ranges::stable_sort(values, {}, packingRank);
    Packer packer;
    for (const auto &[id, value] : values)
        packer.add(id, value);
    return packer.finish(store.version);
}

} // namespace esparted::nvs
