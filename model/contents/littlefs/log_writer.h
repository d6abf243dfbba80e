#pragma once

#include "model/contents/littlefs/layout.h"

namespace esparted::littlefs {

/// Builds the log of one metadata block.
class LogWriter {
public:
    LogWriter(quint32 revision, qint64 blockSize);

    void add(quint32 type, quint32 id, QByteArrayView data = {});

    /// Seals what was added. It vouches for no erased space after it, so littlefs 2.1 compacts the pair before
    /// its first change, whatever program size the firmware has.
    void commit();

    const QByteArray &bytes() const { return m_bytes; }

private:
    void addTag(Tag tag);

    QByteArray m_bytes;
    qint64 m_blockSize;
    qint64 m_commitStart = 0;
    quint32 m_previousTag = Tag::chainStart;
};

} // namespace esparted::littlefs
