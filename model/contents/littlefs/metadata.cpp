#include "model/contents/littlefs/metadata.h"

#include <QtEndian>

namespace esparted::littlefs {
namespace {

constexpr qint64 logReadStep = 512;

struct Record {
    Tag tag;
    QByteArray data;
};

/// The records of a block's whole commits, or nothing if it has no such commit.
std::optional<QList<Record>> committedRecords(ByteSource &source, Range block)
{
    QByteArray log;
    const auto reach = [&](qint64 end) {
        if (end > log.size() && end <= block.size)
            log += source.read(block.offset + log.size(), qMin(alignUp(end, logReadStep), block.size) - log.size());
        return end <= block.size;
    };

    QList<Record> records;
    std::optional<qsizetype> committed;
    quint32 previous = Tag::chainStart;
    qint64 commitStart = 0;
    for (qint64 offset = wordSize; reach(offset + wordSize);) {
        const Tag tag{qbswap(readU32(log, offset)) ^ previous};
        const qint64 dataOffset = offset + wordSize;
        offset = dataOffset + tag.length();
        previous = tag.bits;
        if (!tag.isValid() || !reach(offset))
            break;
        if (!tag.endsCommit()) {
            records.append({tag, log.mid(dataOffset, tag.length())});
            continue;
        }
        if (tag.length() < wordSize ||
            readU32(log, dataOffset) != checksumOf(slice(log, commitStart, dataOffset - commitStart)))
            break;
        if ((tag.chunk() & 1) != 0)
            previous ^= Tag::invalidBit;
        committed = records.size();
        commitStart = offset;
    }
    if (!committed)
        return std::nullopt;
    records.resize(*committed);
    return records;
}

void applyToEntry(Entry &entry, const Record &record)
{
    const Tag tag = record.tag;
    if (tag.family() == Tag::Names) {
        entry.nameType = tag.type();
        entry.name = record.data;
    } else if (tag.family() == Tag::Structs) {
        entry.structType = tag.isRemoval() ? 0 : tag.type();
        entry.structure = record.data;
    } else if (tag.isRemoval()) {
        entry.attributes.remove(tag.chunk());
    } else {
        entry.attributes.insert(tag.chunk(), record.data);
    }
}

void applyRecord(Metadata &metadata, const Record &record)
{
    const Tag tag = record.tag;
    const qsizetype id = tag.id();
    QList<Entry> &entries = metadata.entries;
    if (tag.family() == Tag::Names || tag.family() == Tag::Structs || tag.family() == Tag::Attributes) {
        // A compacted log names its entries in any order, without creating them.
        entries.resize(qMax(entries.size(), id + 1));
        applyToEntry(entries[id], record);
    } else if (tag.type() == Tag::Create && id <= entries.size() && entries.size() < Tag::noId) {
        entries.insert(id, Entry{});
    } else if (tag.type() == Tag::Delete && id < entries.size()) {
        entries.removeAt(id);
    } else if (tag.type() == Tag::SoftTail || tag.type() == Tag::HardTail) {
        metadata.tail = pairFrom(record.data);
        metadata.continuesInTail = tag.type() == Tag::HardTail;
    } else if (tag.type() == Tag::MoveState) {
        metadata.move = {{readU32(record.data, 0)}, pairFrom(QByteArrayView(record.data).sliced(wordSize))};
    } else if (tag.type() != Tag::ErasedChecksum) {
        throw damageAt(metadata.pair[0]);
    }
}

} // namespace

Metadata readMetadata(ByteSource &source, qint64 blockSize, BlockPair pair)
{
    QMap<quint32, quint32> revisions;
    for (const quint32 block : pair) {
        if (block >= source.size() / blockSize)
            throw damageAt(block);
        revisions[block] = readU32(source.read(block * blockSize, wordSize), 0);
    }
    // Revisions wrap around.
    if (static_cast<qint32>(revisions[pair[1]] - revisions[pair[0]]) > 0)
        std::swap(pair[0], pair[1]);

    for (const BlockPair &order : {pair, BlockPair{pair[1], pair[0]}}) {
        const auto records = committedRecords(source, {order[0] * blockSize, blockSize});
        if (!records)
            continue;
        Metadata metadata{.pair = order, .revision = revisions[order[0]]};
        for (const Record &record : *records)
            applyRecord(metadata, record);
        for (const Entry &entry : std::as_const(metadata.entries)) {
            if (entry.name.isEmpty())
                throw damageAt(order[0]);
        }
        metadata.entries.squeeze();
        return metadata;
    }
    throw damageAt(pair[0]);
}

BlockPair pairFrom(QByteArrayView bytes)
{
    return {readU32(bytes, 0), readU32(bytes, wordSize)};
}

} // namespace esparted::littlefs
