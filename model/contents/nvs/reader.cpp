#include "model/contents/nvs/reader.h"

#include "model/contents/contents.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::nvs {
namespace {

/// A blob's chunks are numbered from 0 and from this in turn, so that the old value lasts until the new is whole.
constexpr quint8 secondChunkSeries = 0x80;

using ChunksByKey = std::map<ValueId, std::multimap<quint8, const Item *>>;

const QByteArray &checkedPayload(const Item &item)
{
    if (!item.payloadIsIntact()) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The value of the NVS key \"%1\" is damaged.").arg(plainText(QString::fromUtf8(item.key))),
                      Tr::tr("Have the firmware write or erase that key, then try again."));
    }
    return item.payload;
}

/// Empty if the chunks are not exactly those that the index names. The firmware then drops the blob.
std::optional<QByteArray> joinChunks(const BlobIndex &index, const std::multimap<quint8, const Item *> &chunks)
{
    const quint8 seriesEnd = index.firstChunk == 0 ? secondChunkSeries : noChunk;
    std::vector<const Item *> series;
    qint64 size = 0;
    for (auto chunk = chunks.lower_bound(index.firstChunk); chunk != chunks.end() && chunk->first < seriesEnd;
         ++chunk) {
        if (chunk->first != index.firstChunk + std::ssize(series))
            return std::nullopt;
        series.push_back(chunk->second);
        size += chunk->second->payload.size();
    }
    if (std::ssize(series) != index.chunkCount || size != index.size)
        return std::nullopt;

    QByteArray blob;
    for (const Item *chunk : series)
        blob += checkedPayload(*chunk);
    return blob;
}

std::optional<QByteArray> valueOf(const Item &item, ChunksByKey &chunks)
{
    if (item.type == blobIndexType)
        return joinChunks(parseBlobIndex(item.field), chunks[{item.space, item.key, chunkType}]);
    if (hasPayload(item.type))
        return checkedPayload(item);
    return isInteger(item.type) ? item.field.left(item.type & ~signedFlag) : item.field;
}

} // namespace

Store readStore(const Log &log)
{
    ChunksByKey chunks;
    for (const Item &item : log.items) {
        if (item.type == chunkType)
            chunks[{item.space, item.key, chunkType}].emplace(item.chunk, &item);
    }

    Store store{log.version, {}};
    for (const Item &item : log.items) {
        // The firmware's search stops at the first match.
        const ValueId id{item.space, item.key, item.type};
        if (item.type == chunkType || store.values.contains(id))
            continue;
        if (std::optional<QByteArray> value = valueOf(item, chunks))
            store.values.emplace(id, std::move(*value));
        if (std::ssize(store.values) > maxStoredItems)
            throw Failure(Failure::Invalid, Tr::tr("The NVS partition holds too many keys."));
    }
    // It looks for a blob in the old format only if there is none in the new.
    std::erase_if(store.values, [&](const auto &value) {
        const ValueId &id = value.first;
        return id.type == singlePageBlobType && store.values.contains({id.space, id.key, blobIndexType});
    });
    return store;
}

} // namespace esparted::nvs
