#include "model/contents/nvs/reader.h"

#include "model/contents/contents.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted::nvs {
namespace {

using ChunksByKey = std::map<ValueId, std::map<int, const Item *>>;

/// The items that make up one value: its chunks, if it has any, and then the item with its type.
using Parts = std::vector<const Item *>;

/// Empty if the chunks do not add up; the firmware then drops the blob. A write that ran out of room leaves surplus
/// chunks. Later firmware drops the blob for those too, but earlier firmware still reads it, so it is kept.
Parts partsOf(const Item &item, ChunksByKey &allChunks)
{
    if (item.type != blobIndexType)
        return {&item};
    const BlobIndex index = parseBlobIndex(item.field);
    const std::map<int, const Item *> &chunks = allChunks[{item.space, item.key, chunkType}];
    Parts parts;
    qint64 size = 0;
    for (int number = index.firstChunk; number < index.firstChunk + index.chunkCount; ++number) {
        const auto chunk = chunks.find(number);
        if (chunk == chunks.end())
            return {};
        parts.push_back(chunk->second);
        size += chunk->second->payload.size();
    }
    parts.push_back(&item);
    return size == index.size ? parts : Parts();
}

/// Nothing if it is damaged.
std::optional<QByteArray> valueOf(const Parts &parts)
{
    const Item &last = *parts.back();
    if (!hasPayload(last.type) && last.type != blobIndexType)
        return isInteger(last.type) ? last.field.left(last.type & ~signedFlag) : last.field;
    QByteArray value;
    for (const Item *part : parts) {
        if (hasPayload(part->type) && !part->payloadIsIntact())
            return std::nullopt;
        value += part->payload;
    }
    return value;
}

std::map<ValueId, Parts> currentValues(const Log &log)
{
    ChunksByKey chunks;
    for (const Item &item : log.items) {
        if (item.type == chunkType)
            chunks[{item.space, item.key, chunkType}].emplace(item.chunk, &item);
    }

    std::map<ValueId, Parts> values;
    for (const Item &item : log.items) {
        // The firmware's search stops at the first match.
        const ValueId id{item.space, item.key, item.type};
        if (item.type == chunkType || values.contains(id))
            continue;
        if (Parts parts = partsOf(item, chunks); !parts.empty())
            values.emplace(id, std::move(parts));
        if (std::ssize(values) > maxStoredItems)
            throw Failure(Failure::Invalid, Tr::tr("The NVS partition holds too many keys."));
    }
    // It looks for a blob in the old format only if there is none in the new.
    std::erase_if(values, [&](const auto &value) {
        const ValueId &id = value.first;
        return id.type == singlePageBlobType && values.contains({id.space, id.key, blobIndexType});
    });
    return values;
}

} // namespace

Store readStore(const Log &log)
{
    Store store{log.version};
    for (const auto &[id, parts] : currentValues(log)) {
        if (std::optional<QByteArray> value = valueOf(parts))
            store.values.emplace(id, std::move(*value));
        else
            store.damaged.insert(id);
    }
    return store;
}

std::vector<Item> unchangedItems(const Log &log, const Store &store)
{
    std::set<const Item *> kept;
    for (const auto &[id, parts] : currentValues(log)) {
        const auto value = store.values.find(id);
        if (value != store.values.end() && valueOf(parts) == value->second)
            kept.insert(parts.begin(), parts.end());
    }
    std::vector<Item> items;
    std::ranges::copy_if(log.items, std::back_inserter(items), [&](const Item &item) { return kept.contains(&item); });
    return items;
}

} // namespace esparted::nvs
