#pragma once

#include "device/loader/protocol.h"
#include "device/loader/slip.h"

namespace esparted {

/// The word that tells the ESP32 from the ESP32-S2, neither of which reports a chip id.
constexpr quint32 chipMagicAddress = 0x40001000;

/// The end of a ROM's boot log in download mode.
constexpr QByteArrayView loaderBanner = "waiting for download";

/// Matches replies to requests. Replies carry no number, so after any Glitch the channel is out of step, and
/// handshake() must succeed before the next request.
class Channel {
public:
    explicit Channel(Link &link) : m_link(link) {}

    Link &link() const { return m_link; }

    /// Finds the loader, and passes all replies to earlier requests. Returns false if there is no answer.
    bool handshake(Millis timeout, bool sendSync = true);

    // Learnt by the handshake.
    bool talksToStub() const { return m_talksToStub; }
    bool offersSecurityInfo() const { return m_offersSecurityInfo; }

    /// Sends ahead as far as a ROM can buffer. All the requests succeed, or Glitch is thrown.
    QList<Reply> exchange(const QList<Request> &requests);
    Reply call(const Request &request) { return exchange({request}).first(); }
    /// From now on a request waits for the reply to the one before.
    void stopSendingAhead() { m_sendsAhead = false; }

    /// Nothing guards an address or a value on the wire, so each register is read twice.
    QList<quint32> readRegisters(const QList<quint32> &addresses);
    quint32 readRegister(quint32 address) { return readRegisters({address}).first(); }

    // For what the stub sends outside replies.
    void sendPacket(QByteArrayView packet);
    QByteArray receivePacket(qsizetype expectedSize);

    /// Discards input until the link has been quiet for `quiet`, or for a bounded time.
    void drain(Millis quiet);
    /// The last few kilobytes received, for finding a boot log in.
    QByteArray heard() const { return m_heard; }

    int baudRate() const { return m_baudRate; }
    /// Our end only. Returns false if a serial link cannot run at that rate.
    bool setBaudRate(int rate);

private:
    std::optional<QByteArray> nextPacket(Millis deadline);
    Reply awaitReply(Opcode opcode, Millis deadline);
    std::optional<Reply> probe(const Request &request, Millis timeout);
    bool hasRoom(qsizetype requestsWaiting, qsizetype bytesWithNext) const;
    Millis timeOnWire(qsizetype bytes) const;
    QByteArray listen(Millis timeout);

    Link &m_link;
    SlipDecoder m_decoder;
    QList<QByteArray> m_packets;
    QByteArray m_heard;
    int m_baudRate = romBaudRate;
    bool m_talksToStub = false;
    bool m_offersSecurityInfo = false;
    bool m_sendsAhead = true;
};

} // namespace esparted
