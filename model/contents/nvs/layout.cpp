#include "model/contents/nvs/layout.h"

#include <bit>

namespace esparted::nvs {
namespace {

constexpr quint32 crcSeed = 0xffffffff;

constexpr qint64 sequenceOffset = 4;
constexpr qint64 versionOffset = 8;
constexpr qint64 headerCrcOffset = 28;
constexpr int statesPerByte = 4;

constexpr qint64 typeOffset = 1;
constexpr qint64 spanOffset = 2;
constexpr qint64 chunkOffset = 3;
constexpr qint64 itemCrcOffset = 4;
constexpr qint64 keyOffset = 8;
constexpr qint64 fieldOffset = 24;

// Within the field.
constexpr qint64 payloadCrcOffset = 4;
constexpr qint64 chunkCountOffset = 4;
constexpr qint64 firstChunkOffset = 5;

quint32 headerCrc(QByteArrayView header)
{
    return crc32Of(slice(header, sequenceOffset, headerCrcOffset - sequenceOffset), crcSeed);
}

quint32 itemCrc(QByteArrayView entry)
{
    return crc32Of(slice(entry, keyOffset, entrySize - keyOffset), crc32Of(slice(entry, 0, itemCrcOffset), crcSeed));
}

} // namespace

bool isInteger(quint8 type)
{
    const unsigned size = type & ~signedFlag;
    return std::has_single_bit(size) && size <= fieldSize;
}

bool hasPayload(quint8 type)
{
    return type == stringType || type == singlePageBlobType || type == chunkType;
}

bool isKnown(quint8 type)
{
    return isInteger(type) || hasPayload(type) || type == blobIndexType;
}

std::optional<PageHeader> parsePageHeader(QByteArrayView bytes)
{
    const quint32 state = readU32(bytes, 0);
    if ((state != activePage && state != fullPage && state != freeingPage) ||
        readU32(bytes, headerCrcOffset) != headerCrc(bytes))
        return std::nullopt;
    return PageHeader{state, readU32(bytes, sequenceOffset), readU8(bytes, versionOffset)};
}

QByteArray packPageHeader(const PageHeader &header)
{
    QByteArray bytes = erased(headerSize);
    putU32(bytes, 0, header.state);
    putU32(bytes, sequenceOffset, header.sequence);
    putU8(bytes, versionOffset, header.version);
    putU32(bytes, headerCrcOffset, headerCrc(bytes));
    return bytes;
}

EntryState entryState(QByteArrayView page, int index)
{
    const auto state =
        static_cast<EntryState>(readU8(page, headerSize + index / statesPerByte) >> (index % statesPerByte * 2) & 3);
    // The fourth bit pattern is never written, and the firmware erases such an entry.
    return state == EntryState::Written || state == EntryState::Empty ? state : EntryState::Erased;
}

int countWritten(QByteArrayView page, int first, int end)
{
    int count = 0;
    for (int index = first; index < end; ++index)
        count += entryState(page, index) == EntryState::Written ? 1 : 0;
    return count;
}

void markWritten(QByteArray &page, int index)
{
    const qint64 offset = headerSize + index / statesPerByte;
    putU8(page, offset, static_cast<quint8>(readU8(page, offset) & ~(1 << (index % statesPerByte * 2))));
}

int spanFor(qint64 payloadSize)
{
    return 1 + static_cast<int>(alignUp(payloadSize, entrySize) / entrySize);
}

int Item::span() const
{
    return spanFor(payload.size());
}

bool Item::payloadIsIntact() const
{
    return crc32Of(payload, crcSeed) == readU32(field, payloadCrcOffset);
}

std::optional<Item> parseItem(QByteArrayView page, int index)
{
    const qint64 offset = entriesOffset + index * entrySize;
    const QByteArrayView entry = slice(page, offset, entrySize);
    if (readU32(entry, itemCrcOffset) != itemCrc(entry))
        return std::nullopt;

    Item item{readU8(entry, 0),          untilZero(slice(entry, keyOffset, maxKeyLength)),   readU8(entry, chunkOffset),
              readU8(entry, typeOffset), slice(entry, fieldOffset, fieldSize).toByteArray(), {}};
    if (!isKnown(item.type))
        return item;
    const qint64 payloadSize = hasPayload(item.type) ? readU16(item.field, 0) : 0;
    const int span = readU8(entry, spanOffset);
    if (span != spanFor(payloadSize) || index + span > entriesPerPage ||
        (item.type == chunkType) == (item.chunk == noChunk))
        return std::nullopt;
    item.payload = slice(page, offset + entrySize, payloadSize).toByteArray();
    return item;
}

QByteArray packItem(const Item &item)
{
    QByteArray bytes = erased(item.span() * entrySize);
    putU8(bytes, 0, item.space);
    putU8(bytes, typeOffset, item.type);
    putU8(bytes, spanOffset, static_cast<quint8>(item.span()));
    putU8(bytes, chunkOffset, item.chunk);
    putBytes(bytes, keyOffset, item.key.leftJustified(maxKeyLength + 1, '\0'));
    if (hasPayload(item.type)) {
        putU16(bytes, fieldOffset, static_cast<quint16>(item.payload.size()));
        putU32(bytes, fieldOffset + payloadCrcOffset, crc32Of(item.payload, crcSeed));
        putBytes(bytes, entrySize, item.payload);
    } else {
        putBytes(bytes, fieldOffset, item.field);
    }
    putU32(bytes, itemCrcOffset, itemCrc(bytes));
    return bytes;
}

BlobIndex parseBlobIndex(QByteArrayView field)
{
    return {readU32(field, 0), readU8(field, chunkCountOffset), readU8(field, firstChunkOffset)};
}

QByteArray packBlobIndex(const BlobIndex &index)
{
    QByteArray field = erased(fieldSize);
    putU32(field, 0, index.size);
    putU8(field, chunkCountOffset, index.chunkCount);
    putU8(field, firstChunkOffset, index.firstChunk);
    return field;
}

} // namespace esparted::nvs
