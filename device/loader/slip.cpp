#include "device/loader/slip.h"

#include <utility>

namespace esparted {

namespace {
constexpr char slipEscape = '\xdb';
constexpr char slipEscapedEnd = '\xdc';
constexpr char slipEscapedEscape = '\xdd';
} // namespace

QByteArray slipFrame(QByteArrayView packet)
{
    QByteArray body = packet.toByteArray();
    body.replace(slipEscape, "\xdb\xdd").replace(slipEnd, "\xdb\xdc");
    return slipEnd + body + slipEnd;
}

QList<QByteArray> SlipDecoder::feed(QByteArrayView bytes)
{
    QList<QByteArray> packets;
    for (const char byte : bytes) {
        const bool afterEscape = std::exchange(m_afterEscape, false);
        if (byte == slipEnd) {
            if (!m_broken && !afterEscape && !m_packet.isEmpty())
                packets.append(m_packet);
            m_packet.clear();
            m_broken = false;
        } else if (m_packet.size() == longestPacket ||
                   (afterEscape && byte != slipEscapedEnd && byte != slipEscapedEscape)) {
            m_broken = true;
        } else if (afterEscape) {
            m_packet += byte == slipEscapedEnd ? slipEnd : slipEscape;
        } else if (byte == slipEscape) {
            m_afterEscape = true;
        } else {
            m_packet += byte;
        }
    }
    return packets;
}

} // namespace esparted
