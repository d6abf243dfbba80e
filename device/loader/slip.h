#pragma once

#include <QByteArray>
#include <QList>

namespace esparted {

constexpr char slipEnd = '\xc0';

QByteArray slipFrame(QByteArrayView packet);

/// Splits a stream, cut anywhere, into packets. Every delimiter ends a packet, so that one lost delimiter cannot
/// invert the framing; text between frames therefore comes out as a packet too.
class SlipDecoder {
public:
    /// Longer packets are dropped, as are those with a broken escape.
    static constexpr qsizetype longestPacket = 32 * 1024;

    QList<QByteArray> feed(QByteArrayView bytes);
    /// How much of the next packet has arrived.
    qsizetype partialSize() const { return m_packet.size(); }

private:
    QByteArray m_packet;
    bool m_afterEscape = false;
    bool m_broken = false;
};

} // namespace esparted
