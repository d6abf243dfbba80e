#include "device/loader/channel.h"

#include "device/link/trace.h"
#include "device/loader/packet_text.h"
#include "model/support/bytes.h"

namespace esparted {

namespace {

constexpr qsizetype longestReplyFrame = 160;
constexpr Millis longestDrain{1000};
// The stub takes no frame until it has looked at the one before, which a lone delimiter may have ended.
constexpr Millis timeToTakeFrame{30};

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

void Channel::sendLoneDelimiter()
{
    note("> lone delimiter");
    m_link.send(QByteArray(1, slipEnd));
    m_link.sleep(timeToTakeFrame);
}

void Channel::interruptStream()
{
    post(readRegisterRequest(chipMagicAddress));
    drain(timeToTakeFrame);
}

/// Skips whatever is not the answer. The ESP32's ROM refuses SecurityInfo under the opcode before it.
std::optional<Reply> Channel::probe(const Request &request, Millis timeout)
{
    post(request);
    const Millis deadline = m_link.now() + timeout + timeOnWire(longestReplyFrame);
    while (const std::optional<QByteArray> packet = nextPacket(deadline)) {
        std::optional<Reply> reply = parseReply(*packet);
        if (reply && (reply->succeeded ? reply->opcode == request.opcode : request.opcode == Opcode::SecurityInfo))
            return reply;
    }
    return {};
}

bool Channel::canTake(const Request &request) const
{
    constexpr qsizetype uartFifoSize = 128;
    return !m_keepsWithinFifo || m_talksToStub || slipFrame(encodeRequest(request)).size() <= uartFifoSize;
}

void Channel::post(const Request &request)
{
    if (m_link.trace() != nullptr)
        note("> " + requestText(request));
    m_link.send(slipFrame(encodeRequest(request)));
}

Reply Channel::call(const Request &request)
{
    const Millis start = m_link.now();
    post(request);
    // Escapes can double a frame.
    const Millis onWire = timeOnWire(2 * request.body.size() + longestReplyFrame);
    Reply reply = awaitReply(request.opcode, m_link.now() + request.timeout + onWire);
    if (request.opcode == Opcode::ReadRegister) {
        constexpr qsizetype bothFrames = 28;
        const bool knowsWire = m_link.isSerial() && !m_link.usbId().isNative();
        const Millis waiting = m_link.now() - start - (knowsWire ? timeOnWire(bothFrames) : Millis(0));
        m_roundTrip = std::clamp(waiting, Millis(0), m_roundTrip.value_or(Millis::max()));
    }
    return reply;
}

QList<Reply> Channel::exchange(const QList<Request> &requests)
{
    QList<Reply> replies;
    for (const Request &request : requests)
        replies.append(call(request));
    return replies;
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

QByteArray Channel::receivePacket(qsizetype expectedSize)
{
    if (!fill(packetDeadline(expectedSize)))
        throw Glitch::silence();
    QByteArray packet = m_packets.takeFirst();
    note(QString("< packet of %1 bytes").arg(packet.size()));
    if (packet.size() != expectedSize)
        throw Glitch::garbled();
    return packet;
}

bool Channel::isFar() const
{
    constexpr Millis worthSaving{8};
    return roundTrip() >= worthSaving && !m_link.usbId().isNative();
}

QByteArray Channel::receiveAndAcknowledge(qsizetype expectedSize, quint32 total)
{
    const auto acknowledge = [&] {
        note(QString("> received %1").arg(total));
        m_link.send(slipFrame(packU32({total})));
    };
    if (!acknowledgesEarly()) {
        QByteArray packet = receivePacket(expectedSize);
        acknowledge();
        return packet;
    }
    // More than a spike on the wire would make.
    constexpr qsizetype surelyBegun = 16;
    if (!fill(packetDeadline(expectedSize), surelyBegun))
        throw Glitch::silence();
    acknowledge();
    return receivePacket(expectedSize);
}

Millis Channel::packetDeadline(qsizetype size) const
{
    return m_link.now() + commandTimeout + timeOnWire(2 * size);
}

/// Waits for a whole packet, or for so many bytes of one.
bool Channel::fill(Millis deadline, qsizetype enoughOfPacket)
{
    const Millis start = m_link.now();
    while (m_packets.isEmpty() && m_decoder.partialSize() < enoughOfPacket) {
        const Millis left = deadline - m_link.now();
        if (left <= Millis(0)) {
            note(QString("timeout after %1 ms, with %2 bytes of a packet")
                     .arg((deadline - start).count())
                     .arg(m_decoder.partialSize()));
            return false;
        }
        m_packets = m_decoder.feed(listen(left));
    }
    return true;
}

std::optional<QByteArray> Channel::nextPacket(Millis deadline)
{
    if (!fill(deadline))
        return {};
    if (m_link.trace() != nullptr)
        note("< " + packetText(m_packets.first()));
    return m_packets.takeFirst();
}

QByteArray Channel::listen(Millis timeout)
{
    QByteArray bytes = m_link.receive(timeout);
    m_overheard.add(bytes);
    return bytes;
}

void Channel::note(const QString &line) const
{
    if (Trace *trace = m_link.trace())
        trace->write(line);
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
