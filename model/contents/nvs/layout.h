#pragma once

#include "model/support/bytes.h"

#include <map>
#include <optional>
#include <set>
#include <tuple>

namespace esparted::nvs {

// A page is a header, two bits of state for each entry, and the entries.
constexpr qint64 pageSize = sectorSize;
constexpr qint64 headerSize = 32;
constexpr qint64 entriesOffset = 64;
constexpr qint64 entrySize = 32;
constexpr int entriesPerPage = 126;
/// ESP-IDF opens a smaller partition for reading only.
constexpr qint64 minimumPages = 3;

constexpr quint32 activePage = 0xfffffffe;
constexpr quint32 fullPage = 0xfffffffc;
constexpr quint32 freeingPage = 0xfffffff8;

// The version byte counts down.
constexpr quint8 version1 = 0xff;
constexpr quint8 version2 = 0xfe;

enum class EntryState { Erased = 0, Written = 2, Empty = 3 };

// An integer's type is its size in bytes, plus signedFlag.
constexpr quint8 signedFlag = 0x10;
constexpr quint8 u8Type = 0x01;
constexpr quint8 stringType = 0x21;
constexpr quint8 singlePageBlobType = 0x41;
constexpr quint8 chunkType = 0x42;
constexpr quint8 blobIndexType = 0x48;

/// Its keys are the names of the other namespaces, and its values their numbers.
constexpr quint8 namespaceOfNamespaces = 0;
constexpr quint8 noChunk = 0xff;
constexpr int maxChunks = 127;
constexpr qint64 fieldSize = 8;
constexpr qint64 maxKeyLength = 15;
constexpr qint64 maxChunkSize = (entriesPerPage - 1) * entrySize;

bool isInteger(quint8 type);
bool hasPayload(quint8 type);
bool isKnown(quint8 type);

struct PageHeader {
    quint32 state = 0;
    quint32 sequence = 0;
    quint8 version = version2;
};

/// Only for a page in use whose checksum is right.
std::optional<PageHeader> parsePageHeader(QByteArrayView bytes);
QByteArray packPageHeader(const PageHeader &header);

EntryState entryState(QByteArrayView page, int index);
int countWritten(QByteArrayView page, int first = 0, int end = entriesPerPage);
void markWritten(QByteArray &page, int index);

struct Item {
    quint8 space = 0;
    QByteArray key;
    quint8 chunk = noChunk;
    quint8 type = 0;
    QByteArray field; ///< An integer, a blob index, or the size and checksum of the payload.
    QByteArray payload;
    qint64 page = 0; ///< Where in the partition it was found.

    int span() const;
    bool payloadIsIntact() const;
};

int spanFor(qint64 payloadSize);
/// The item that starts at this entry, if its checksum is right and its sizes agree.
std::optional<Item> parseItem(QByteArrayView page, int index);
/// Works out the field of an item that has a payload.
QByteArray packItem(const Item &item);

struct BlobIndex {
    quint32 size = 0;
    quint8 chunkCount = 0;
    quint8 firstChunk = 0;
};

BlobIndex parseBlobIndex(QByteArrayView field);
QByteArray packBlobIndex(const BlobIndex &index);

/// Older firmware keeps one value of each type under a key.
struct ValueId {
    quint8 space = 0;
    QByteArray key;
    quint8 type = 0;

    bool operator==(const ValueId &) const = default;
    bool operator<(const ValueId &other) const
    {
        return std::tie(space, key, type) < std::tie(other.space, other.key, other.type);
    }
};

/// What the firmware sees after start-up, namespaces included.
struct Store {
    quint8 version = version2;
    std::map<ValueId, QByteArray> values;
    std::set<ValueId> damaged; ///< Left out of `values`.

    bool operator==(const Store &) const = default;
};

} // namespace esparted::nvs
