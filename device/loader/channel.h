#pragma once

#include "device/loader/overheard.h"
#include "device/loader/protocol.h"
#include "device/loader/slip.h"

namespace esparted {

/// The word that tells the ESP32 from the ESP32-S2, neither of which reports a chip id.
constexpr quint32 chipMagicAddress = 0x40001000;

/// Matches replies to requests, one at a time: the stub drops requests that overlap, and a ROM can hang on them.
/// Replies carry no number, so after any Glitch the channel is out of step, and handshake() must succeed before the
/// next request.
class Channel {
public:
    explicit Channel(Link &link) : m_link(link) {}

    Link &link() const { return m_link; }

    /// Finds the loader, and passes all replies to earlier requests. Returns false if there is no answer.
    bool handshake(Millis timeout, bool sendSync = true);
    /// A loader that has missed a delimiter takes each frame's end for a start, until it gets one more. That puts a
    /// sound loader out of step just so, which is why it is sent before every second try only.
    void sendLoneDelimiter();
    /// A stub that is streaming flash stops at any request, and does not answer that one.
    void interruptStream();

    // Learnt by the handshake.
    bool talksToStub() const { return m_talksToStub; }
    bool offersSecurityInfo() const { return m_offersSecurityInfo; }

    /// QEMU's C3 goes deaf if more bytes wait than its UART's FIFO holds: it loses the interrupt for those that come
    /// while the handler returns. An answer shows that it has returned, so requests that fit are safe.
    void keepRomRequestsWithinFifo() { m_keepsWithinFifo = true; }
    bool canTake(const Request &request) const;

    /// Succeeds, or throws Glitch.
    Reply call(const Request &request);
    QList<Reply> exchange(const QList<Request> &requests);
    /// For a request whose reply may never come.
    void post(const Request &request);

    /// Nothing guards an address or a value on the wire, so each register is read twice.
    QList<quint32> readRegisters(const QList<quint32> &addresses);
    quint32 readRegister(quint32 address) { return readRegisters({address}).first(); }

    /// What the stub sends outside replies.
    QByteArray receivePacket(qsizetype expectedSize);
    /// The same for a packet of flash, which the stub wants acknowledged with the total so far.
    QByteArray receiveAndAcknowledge(qsizetype expectedSize, quint32 total);
    /// Where waiting is dear, a packet is acknowledged as it begins to arrive. The stub keeps that one frame until it
    /// has sent the packet, and so the next follows without a gap.
    bool acknowledgesEarly() const { return m_mayAcknowledgeEarly && isFar(); }
    void stopAcknowledgingEarly() { m_mayAcknowledgeEarly = false; }

    /// Whatever arrives next, outside of any packet.
    QByteArray listen(Millis timeout);
    /// Discards input until the link has been quiet for `quiet`, or for a bounded time.
    void drain(Millis quiet);
    const Overheard &overheard() const { return m_overheard; }
    void forgetOverheard() { m_overheard = {}; }

    int baudRate() const { return m_baudRate; }
    /// Our end only. Returns false if a serial link cannot run at that rate.
    bool setBaudRate(int rate);
    /// The shortest wait for a register so far, less the time that its bytes took.
    Millis roundTrip() const { return m_roundTrip.value_or(Millis(0)); }
    /// Whether round trips are long enough to be worth saving.
    bool isFar() const;

    /// Adds a line to the link's trace, if it has one.
    void note(const QString &line) const;

private:
    bool fill(Millis deadline, qsizetype enoughOfPacket = SlipDecoder::longestPacket + 1);
    std::optional<QByteArray> nextPacket(Millis deadline);
    Reply awaitReply(Opcode opcode, Millis deadline);
    std::optional<Reply> probe(const Request &request, Millis timeout);
    Millis timeOnWire(qsizetype bytes) const;
    Millis packetDeadline(qsizetype size) const;

    Link &m_link;
    SlipDecoder m_decoder;
    QList<QByteArray> m_packets;
    Overheard m_overheard;
    int m_baudRate = romBaudRate;
    std::optional<Millis> m_roundTrip;
    bool m_talksToStub = false;
    bool m_offersSecurityInfo = false;
    bool m_keepsWithinFifo = false;
    bool m_mayAcknowledgeEarly = true;
};

} // namespace esparted
