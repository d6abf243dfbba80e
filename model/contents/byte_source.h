#pragma once

#include "model/support/bytes.h"

#include <utility>

namespace esparted {

/// A partition's bytes, which may be behind a link that moves 6 KB a second. Every byte asked for costs.
class ByteSource {
public:
    virtual ~ByteSource() = default;

    virtual qint64 size() const = 0;

    /// Throws Failure::Invalid for a range outside size(), and Failure::Io or Failure::Cancelled from the link.
    virtual QByteArray read(qint64 offset, qint64 length) = 0;

    /// A board answers this by digest, so it is far cheaper than reading.
    virtual bool isBlank(qint64 offset, qint64 length) { return isErased(read(offset, length)); }
};

class MemorySource : public ByteSource {
public:
    explicit MemorySource(QByteArray bytes) : m_bytes(std::move(bytes)) {}

    qint64 size() const override { return m_bytes.size(); }
    QByteArray read(qint64 offset, qint64 length) override { return slice(m_bytes, offset, length).toByteArray(); }

private:
    QByteArray m_bytes;
};

} // namespace esparted
