#pragma once

#include "model/contents/byte_source.h"
#include "model/contents/littlefs/layout.h"

#include <QList>

namespace esparted::littlefs {

struct Entry {
    quint32 nameType = 0;
    QByteArray name;
    quint32 structType = 0;
    QByteArray structure;
    Attributes attributes;

    bool operator==(const Entry &) const = default;
};

/// A rename that has written its target and not yet removed its source. The XOR over all pairs is the true state.
struct MoveState {
    Tag tag;
    BlockPair pair{};
};

/// The state that the valid commits of a metadata pair add up to.
struct Metadata {
    BlockPair pair{}; ///< The block in use comes first.
    QList<Entry> entries;
    BlockPair tail = noPair;
    bool continuesInTail = false;
    MoveState move;
    quint32 revision = 0;

    bool hasSuperblock() const { return !entries.isEmpty() && entries.first().nameType == Tag::SuperblockName; }
};

/// Reads the newer block, or the older one if the newer holds no whole commit, and only as far as its log goes.
Metadata readMetadata(ByteSource &source, qint64 blockSize, BlockPair pair);

BlockPair pairFrom(QByteArrayView bytes);

} // namespace esparted::littlefs
