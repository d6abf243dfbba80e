#include "device/loader/channel.h"

#include "model/support/bytes.h"

namespace esparted {

namespace {

// A ROM takes requests straight from the UART's 128-byte FIFO.
constexpr qsizetype romBytesAhead = 120;
constexpr qsizetype longestReplyFrame = 160;
constexpr qsizetype heardLimit = 4 * KB;
constexpr Millis longestDrain{1000};

Request syncRequest()
{
    constexpr qsizetype trainingBytes = 32;
    return {Opcode::Sync, QByteArray("\x07\x07\x12\x20") + QByteArray(trainingBytes, '\x55')};
}

} // namespace

// One SYNC gets eight replies, and earlier tries may still be answered. A reply to a different command marks the end
// of them all, because the chip answers in order.
bool Channel::handshake(Millis timeout, bool sendSync)
{
    m_packets.clear();
    std::optional<Reply> sync;
    if (sendSync && !(sync = probe(syncRequest(), timeout)))
        return false;

    const Millis markTimeout = sync ? commandTimeout / 2 : timeout;
    std::optional<Reply> mark = probe({Opcode::SecurityInfo}, markTimeout);
    if (!mark)
        return false;
    m_offersSecurityInfo = mark->succeeded;
    if (!m_offersSecurityInfo)
        mark = probe(readRegisterRequest(chipMagicAddress), markTimeout);
    if (!mark || !mark->succeeded)
        return false;
    m_talksToStub = mark->fromStub && (!sync || sync->value == 0);
    return true;
}

/// Skips whatever is not the answer. The ESP32's ROM refuses SecurityInfo under the opcode before it.
std::optional<Reply> Channel::probe(const Request &request, Millis timeout)
{
    sendPacket(encodeRequest(request));
    const Millis deadline = m_link.now() + timeout + timeOnWire(longestReplyFrame);
    while (const std::optional<QByteArray> packet = nextPacket(deadline)) {
        std::optional<Reply> reply = parseReply(*packet);
        if (reply && (reply->succeeded ? reply->opcode == request.opcode : request.opcode == Opcode::SecurityInfo))
            return reply;
    }
    return {};
}

QList<Reply> Channel::exchange(const QList<Request> &requests)
{
    QList<QByteArray> frames;
    for (const Request &request : requests)
        frames.append(slipFrame(encodeRequest(request)));

    QList<Reply> replies;
    qsizetype sent = 0;
    qsizetype bytesAhead = 0;
    while (replies.size() < requests.size()) {
        QByteArray burst;
        while (sent < frames.size() && hasRoom(sent - replies.size(), bytesAhead + frames[sent].size())) {
            bytesAhead += frames[sent].size();
            burst += frames[sent++];
        }
        if (!burst.isEmpty())
            m_link.send(burst);
        const Request &oldest = requests[replies.size()];
        const Millis deadline = m_link.now() + oldest.timeout + timeOnWire(bytesAhead + longestReplyFrame);
        bytesAhead -= frames[replies.size()].size();
        replies.append(awaitReply(oldest.opcode, deadline));
    }
    return replies;
}

bool Channel::hasRoom(qsizetype requestsWaiting, qsizetype bytesWithNext) const
{
    // The stub reorders and drops requests that overlap.
    const bool mayOverlap = m_sendsAhead && !m_talksToStub && !m_link.usbId().isOtg();
    return requestsWaiting == 0 || (mayOverlap && bytesWithNext <= romBytesAhead);
}

Reply Channel::awaitReply(Opcode opcode, Millis deadline)
{
    while (const std::optional<QByteArray> packet = nextPacket(deadline)) {
        // Noise is skipped, unless it shows that the chip has restarted and forgotten its flash.
        if (!looksLikeReply(*packet) && !packet->contains(loaderBanner))
            continue;
        const std::optional<Reply> reply = parseReply(*packet);
        if (reply && !reply->succeeded)
            throw Glitch::rejected(opcode, reply->error);
        if (!reply || reply->opcode != opcode)
            throw Glitch::garbled();
        return *reply;
    }
    throw Glitch::silence();
}

QList<quint32> Channel::readRegisters(const QList<quint32> &addresses)
{
    QList<Request> requests;
    for (const quint32 address : addresses + addresses)
        requests.append(readRegisterRequest(address));
    QList<quint32> values;
    for (const Reply &reply : exchange(requests))
        values.append(reply.value);
    if (values.first(addresses.size()) != values.last(addresses.size()))
        throw Glitch::garbled();
    return values.first(addresses.size());
}

void Channel::sendPacket(QByteArrayView packet)
{
    m_link.send(slipFrame(packet));
}

QByteArray Channel::receivePacket(qsizetype expectedSize)
{
    const std::optional<QByteArray> packet = nextPacket(m_link.now() + commandTimeout + timeOnWire(2 * expectedSize));
    if (!packet)
        throw Glitch::silence();
    if (packet->size() != expectedSize)
        throw Glitch::garbled();
    return *packet;
}

std::optional<QByteArray> Channel::nextPacket(Millis deadline)
{
    while (m_packets.isEmpty()) {
        const Millis left = deadline - m_link.now();
        if (left <= Millis(0))
            return {};
        m_packets = m_decoder.feed(listen(left));
    }
    return m_packets.takeFirst();
}

QByteArray Channel::listen(Millis timeout)
{
    const QByteArray bytes = m_link.receive(timeout);
    m_heard = (m_heard + bytes).right(heardLimit);
    return bytes;
}

void Channel::drain(Millis quiet)
{
    const Millis deadline = m_link.now() + longestDrain;
    while (!listen(quiet).isEmpty() && m_link.now() < deadline) {
    }
    m_decoder = {};
    m_packets.clear();
}

bool Channel::setBaudRate(int rate)
{
    if (!m_link.setBaudRate(rate) && m_link.isSerial())
        return false;
    m_baudRate = rate;
    return true;
}

Millis Channel::timeOnWire(qsizetype bytes) const
{
    constexpr qint64 bitsPerByte = 10;
    const int rate = m_link.isSerial() ? m_baudRate : std::min(m_baudRate, romBaudRate);
    return Millis(std::chrono::seconds(bytes * bitsPerByte)) / rate;
}

} // namespace esparted
