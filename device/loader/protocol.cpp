#include "device/loader/protocol.h"

#include "model/support/bytes.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <bit>

namespace esparted {

namespace {

constexpr qsizetype packetHeaderSize = 8;
constexpr char replyDirection = 1;
constexpr qsizetype stubStatusSize = 2;
constexpr qsizetype romStatusSize = 4;
constexpr qsizetype md5Size = 16;
constexpr qsizetype shortSecurityInfoSize = 12;
constexpr qsizetype longSecurityInfoSize = 20;

/// The sizes that the data before the status can have. A refusal may come with none.
QList<qsizetype> replyDataSizes(Opcode opcode)
{
    constexpr qsizetype slowReadSize = 64;
    switch (opcode) {
    case Opcode::ReadFlashSlow:
        return {0, slowReadSize};
    case Opcode::FlashDigest:
        return {0, md5Size, 2 * md5Size};
    case Opcode::SecurityInfo:
        return {0, shortSecurityInfoSize, longSecurityInfoSize};
    default:
        return {0};
    }
}

} // namespace

Request dataRequest(Opcode opcode, QByteArrayView block, quint32 sequence, Millis timeout)
{
    constexpr quint8 checksumSeed = 0xef;
    quint8 checksum = checksumSeed;
    for (const char byte : block)
        checksum ^= static_cast<quint8>(byte);
    return {opcode, packU32({quint32(block.size()), sequence, 0, 0}).append(block), timeout, checksum};
}

Request readRegisterRequest(quint32 address)
{
    return {Opcode::ReadRegister, packU32({address})};
}

Request writeRegisterRequest(quint32 address, quint32 value, quint32 mask)
{
    return {Opcode::WriteRegister, packU32({address, value, mask, 0})};
}

QByteArray encodeRequest(const Request &request)
{
    QByteArray header(packetHeaderSize, '\0');
    putU8(header, 1, static_cast<quint8>(request.opcode));
    putU16(header, 2, static_cast<quint16>(request.body.size()));
    putU32(header, 4, request.checksum);
    return header + request.body;
}

bool looksLikeReply(QByteArrayView packet)
{
    return packet.size() >= packetHeaderSize && packet.front() == replyDirection;
}

std::optional<Reply> parseReply(QByteArrayView packet)
{
    if (!looksLikeReply(packet))
        return {};
    Reply reply{static_cast<Opcode>(readU8(packet, 1)), readU32(packet, 4)};
    const QByteArrayView body = packet.sliced(packetHeaderSize);
    // The stub of esptool 4 leaves the status out of this one length.
    const bool omitsStatus =
        reply.opcode == Opcode::SecurityInfo && readU16(packet, 2) == body.size() - stubStatusSize &&
        (readU16(packet, 2) == shortSecurityInfoSize || readU16(packet, 2) == longSecurityInfoSize);
    if (readU16(packet, 2) != body.size() && !omitsStatus)
        return {};
    for (const qsizetype dataSize : replyDataSizes(reply.opcode)) {
        reply.fromStub = body.size() == dataSize + stubStatusSize;
        if (!reply.fromStub && body.size() != dataSize + romStatusSize)
            continue;
        const quint8 status = readU8(body, dataSize);
        reply.succeeded = status == 0;
        if (reply.succeeded)
            reply.data = body.first(dataSize).toByteArray();
        else // The current stub puts its code where ROMs put a 1.
            reply.error = status == 1 ? readU8(body, dataSize + 1) : status;
        return reply;
    }
    return {};
}

std::optional<QByteArray> parseDigest(const QByteArray &data)
{
    if (data.size() == md5Size)
        return data;
    const QByteArray digest = QByteArray::fromHex(data);
    if (digest.size() == md5Size && digest.toHex() == data.toLower())
        return digest;
    return {};
}

std::optional<SecurityInfo> parseSecurityInfo(QByteArrayView data)
{
    constexpr quint32 secureBootFlag = 1 << 0;
    constexpr quint32 secureDownloadFlag = 1 << 2;
    constexpr qint64 cryptCountOffset = 4;
    if (data.size() != shortSecurityInfoSize && data.size() != longSecurityInfoSize)
        return {};
    const quint32 flags = readU32(data, 0);
    SecurityInfo info{(flags & secureBootFlag) != 0, (flags & secureDownloadFlag) != 0,
                      std::popcount(readU8(data, cryptCountOffset)) % 2 == 1};
    if (data.size() == longSecurityInfoSize)
        info.chipId = readU32(data, shortSecurityInfoSize);
    return info;
}

Glitch::Glitch(const QString &cause, quint8 error)
    : Failure(Io, cause, Tr::tr("Check the cable and the board's power, or try a lower baud rate.")), m_error(error)
{
}

Glitch Glitch::silence()
{
    return Glitch(Tr::tr("The chip stopped answering."));
}

Glitch Glitch::garbled()
{
    return Glitch(Tr::tr("Data from the chip keeps arriving damaged."));
}

Glitch Glitch::rejected(Opcode opcode, quint8 error)
{
    return Glitch(
        Tr::tr("The chip refused command %1 with error %2.").arg(hexText(static_cast<quint8>(opcode)), hexText(error)),
        error);
}

} // namespace esparted
