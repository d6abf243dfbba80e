#include "device/loader/blocks.h"

#include "model/support/bytes.h"

#include <algorithm>

namespace esparted {

Blocks::Blocks(const Channel &channel, Opcode opcode, const QByteArray &stream, qint64 usualSize, Millis timeout)
    : m_size(usualSize)
{
    const auto fits = [&](const Request &request) { return channel.canTake(request); };
    for (;; m_size /= 2) {
        m_requests.clear();
        for (qint64 at = 0; at < stream.size(); at += m_size)
            m_requests << dataRequest(opcode, stream.mid(at, m_size), quint32(m_requests.size()), timeout);
        if (std::ranges::all_of(m_requests, fits))
            return;
    }
}

QByteArray Blocks::announcement(qint64 address, qint64 length) const
{
    return packU32({quint32(length), quint32(m_requests.size()), quint32(m_size), quint32(address)});
}

} // namespace esparted
