#pragma once

#include "device/plan/wish.h"

namespace esparted {

/// What a partition holds, as plain values that may cross threads.
struct ContentsListing {
    /// Null unless it holds files or keys that can be read.
    const ContentFormat *format = nullptr;
    QString description;
    QList<StoredFile> files;
    QList<StoredKey> keys;
    QStringList damaged;
    std::optional<qint64> minimumSize;
    /// Why it cannot be read, or cannot be resized.
    QString problem;
};

/// An estimate of what `edited` will use, if `present` uses `used`. Nothing if the two cannot be compared.
std::optional<qint64> usedAfterEdits(qint64 used, const ContentsListing &present, const ContentsListing &edited);

/// A partition's contents as the wishes so far would leave them. It writes nothing, and does not check that they fit.
class ContentsDraft {
public:
    /// No bytes stand for erased flash.
    ContentsDraft(const Partition &row, const QByteArray &bytes);

    /// Takes an EditWish, a FormatWish or a PartitionWish. Throws as planning it would for a name or value that the
    /// format cannot hold, and is then unchanged.
    void apply(const Wish &wish);
    ContentsListing listing() const;

private:
    void open(const QByteArray &bytes);
    void reformat(const FormatWish &wish);

    Partition m_row;
    std::shared_ptr<Contents> m_contents;
    QString m_problem;
};

} // namespace esparted
