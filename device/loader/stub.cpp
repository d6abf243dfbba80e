#include "device/loader/stub.h"

#include "device/loader/blocks.h"
#include "model/support/bytes.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>

namespace esparted {

namespace {

QByteArray stubResource(const QString &name)
{
    QFile file(":/stubs/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void uploadSegment(Channel &channel, const Stub::Segment &segment)
{
    const Blocks blocks(channel, Opcode::MemoryData, segment.bytes, channel.link().usbId().isOtg() ? 2 * KB : 6 * KB);
    channel.call({Opcode::MemoryBegin, blocks.announcement(segment.address, segment.bytes.size())});
    channel.exchange(blocks.requests());
}

} // namespace

std::optional<Stub> parseStub(const QByteArray &json)
{
    const QJsonObject object = QJsonDocument::fromJson(json).object();
    Stub stub{{}, static_cast<quint32>(object["entry"].toInteger())};
    if (stub.entry == 0 || !object.contains("text"))
        return {};
    for (const QString &name : {QString("text"), QString("data")}) {
        if (!object.contains(name))
            continue;
        const auto address = static_cast<quint32>(object[name + "_start"].toInteger());
        const auto bytes =
            QByteArray::fromBase64Encoding(object[name].toString().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
        if (address == 0 || !bytes || bytes.decoded.isEmpty())
            return {};
        stub.segments.append({address, bytes.decoded});
    }
    return stub;
}

std::optional<Stub> embeddedStub(const QString &name)
{
    return parseStub(stubResource(name + ".json"));
}

QString stubLicence()
{
    return QString::fromUtf8(stubResource("LICENSE"));
}

QString stubNameFor(const Identity &identity)
{
    const ChipFacts &facts = *identity.facts;
    if (identity.security.secureDownload ||
        (identity.security.secureBoot && facts.has(ChipFacts::SecureBootBarsStub)) ||
        (facts.is("esp32c2") && identity.revision == 0))
        return {};
    constexpr int p4WithNewMemoryMap = 300;
    return facts.is("esp32p4") && identity.revision < p4WithNewMemoryMap ? "esp32p4-rev1" : facts.target;
}

void uploadStub(Channel &channel, const Stub &stub)
{
    for (const Stub::Segment &segment : stub.segments)
        uploadSegment(channel, segment);
}

void runStub(Channel &channel, const Stub &stub)
{
    channel.call({Opcode::MemoryEnd, packU32({0, stub.entry})});
    const QByteArray greeting = "OHAI";
    if (channel.receivePacket(greeting.size()) != greeting)
        throw Glitch::garbled();
}

} // namespace esparted
