#pragma once

#include "device/loader/channel.h"

namespace esparted {

/// A stream cut into the data requests that follow a begin request.
class Blocks {
public:
    /// They have `usualSize`, halved until the loader can take each one's frame.
    Blocks(const Channel &channel, Opcode opcode, const QByteArray &stream, qint64 usualSize,
           Millis timeout = commandTimeout);

    /// How a begin request starts, for `length` bytes at `address`.
    QByteArray announcement(qint64 address, qint64 length) const;
    const QList<Request> &requests() const { return m_requests; }

private:
    qint64 m_size;
    QList<Request> m_requests;
};

} // namespace esparted
