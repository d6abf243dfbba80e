#pragma once

#include "model/contents/spiffs/layout.h"

#include <map>

namespace esparted::spiffs {

/// A file's ID as its header's lookup entry and the header itself give it. They differ after a power cut while the
/// entry was being cleared; the firmware then keeps the old pages and writes new ones under the first.
using FileId = std::array<quint16, 2>;

/// The live pages of a partition: those that are finished, not deleted, and confirmed by their lookup page.
class Pages {
public:
    /// Throws Failure::Invalid if the firmware would not mount the blocks, or would erase live pages in doing so.
    Pages(QByteArray partition, const Geometry &geometry);

    QByteArrayView bytes(qint64 page) const;
    FileId idOf(qint64 page) const;
    bool isLive(qint64 page) const;

    /// In flash order. A power cut can leave more than one for a file.
    const QList<qint64> &headers() const { return m_headers; }

    /// Of several copies, the first from page `from` on, as the firmware searches.
    std::optional<qint64> findIndex(FileId id, qint64 span, qint64 from) const;

    /// Whether `page` was written as this span of this file, even if it has been deleted since.
    bool wasData(qint64 page, FileId id, qint64 span) const;
    bool isData(qint64 page, FileId id, qint64 span) const;

    /// The live page of this span wherever it is, unless there are several that differ.
    std::optional<qint64> findData(FileId id, qint64 span) const;

private:
    using Key = std::pair<quint16, qint64>;

    bool hasFlags(qint64 page, quint8 flags) const;
    quint16 lookupIdOf(qint64 page) const;
    bool isHeader(qint64 page) const;
    void add(qint64 page);

    QByteArray m_partition;
    Geometry m_geometry;
    QList<qint64> m_headers;
    std::map<Key, QList<qint64>> m_indexes;
    std::map<Key, std::optional<qint64>> m_data;
};

} // namespace esparted::spiffs
