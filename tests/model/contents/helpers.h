#pragma once

#include "model/contents/contents.h"

namespace esparted::test {

/// Counts what a board would have to send.
class MeteredSource : public MemorySource {
public:
    using MemorySource::MemorySource;

    QByteArray read(qint64 offset, qint64 length) override
    {
        bytesRead += length;
        return MemorySource::read(offset, length);
    }

    bool isBlank(qint64 offset, qint64 length) override { return isErased(MemorySource::read(offset, length)); }

    qint64 bytesRead = 0;
};

/// -1 if the format does not recognise the bytes.
inline qint64 spanOf(const ContentFormat &format, const QByteArray &bytes)
{
    MemorySource source(bytes);
    return format.recognise(source).value_or(-1);
}

inline QByteArray withBitFlipped(QByteArray bytes, qint64 offset, int bit = 0)
{
    putU8(bytes, offset, static_cast<quint8>(readU8(bytes, offset) ^ 1 << bit));
    return bytes;
}

} // namespace esparted::test
