#include "model/contents/nvs/reader.h"

#include "model/contents/contents.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted::nvs {
namespace {

using ChunksByKey = std::map<ValueId, std::map<int, const Item *>>;

const QByteArray &checkedPayload(const Item &item)
{
    if (!item.payloadIsIntact()) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The value of the NVS key \"%1\" is damaged.").arg(plainText(QString::fromUtf8(item.key))),
                      Tr::tr("Have the firmware write or erase that key, then try again."));
    }
    return item.payload;
}

/// Empty if the chunks do not add up; the firmware then drops the blob. A write that ran out of room leaves surplus
/// chunks. Later firmware drops the blob for those too, but earlier firmware still reads it, so it is kept.
std::optional<QByteArray> joinChunks(const BlobIndex &index, const std::map<int, const Item *> &chunks)
{
    std::vector<const Item *> series;
    qint64 size = 0;
    for (int number = index.firstChunk; number < index.firstChunk + index.chunkCount; ++number) {
        const auto chunk = chunks.find(number);
        if (chunk == chunks.end())
            return std::nullopt;
        series.push_back(chunk->second);
        size += chunk->second->payload.size();
    }
    if (size != index.size)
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
