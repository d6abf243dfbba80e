#include "device/link/telnet.h"
#include "device/loader/protocol.h"
#include "device/loader/slip.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {
namespace {

void decodeTelnet(const QByteArray &bytes)
{
    QList<telnet::Message> whole;
    QList<telnet::Message> inParts;
    const QByteArray data = telnet::Decoder().feed(bytes, whole);
    telnet::Decoder decoder;
    const QByteArray first = decoder.feed(bytes.first(bytes.size() / 2), inParts);
    expect(first + decoder.feed(bytes.sliced(bytes.size() / 2), inParts) == data && inParts.size() == whole.size(),
           "a Telnet stream may be cut anywhere");
    expect(telnet::Decoder().feed(telnet::escaped(bytes), whole) == bytes, "data survives escaping");
}

} // namespace

void replies(const QByteArray &bytes)
{
    decodeTelnet(bytes);
    const QList<QByteArray> packets = SlipDecoder().feed(bytes);
    SlipDecoder inTwoParts;
    const QList<QByteArray> first = inTwoParts.feed(bytes.first(bytes.size() / 2));
    expect(first + inTwoParts.feed(bytes.sliced(bytes.size() / 2)) == packets, "a stream may be cut anywhere");
    for (const QByteArray &packet : packets) {
        expect(SlipDecoder().feed(slipFrame(packet)) == QList{packet}, "a packet survives framing");
        if (const std::optional<Reply> reply = parseReply(packet)) {
            expect(looksLikeReply(packet), "a reply looks like one");
            parseDigest(reply->data);
            parseSecurityInfo(reply->data);
        }
    }
}

} // namespace esparted::fuzz
