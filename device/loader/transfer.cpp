#include "device/loader/transfer.h"

#include "device/loader/blocks.h"
#include "device/loader/spi_flash.h"
#include "model/support/bytes.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

namespace {

constexpr Millis hashTimePerMegabyte{8000};
constexpr Millis writeTimePerMegabyte{40000};
constexpr qint64 flashWordSize = 4;
constexpr qint64 romBlockSize = 1 * KB;
constexpr qint64 romReadSize = 64;

Millis timeFor(qint64 length, Millis perMegabyte)
{
    return commandTimeout + perMegabyte * length / MB;
}

Request digestRequest(qint64 offset, qint64 length)
{
    return {Opcode::FlashDigest, packU32({quint32(offset), quint32(length), 0, 0}),
            timeFor(length, hashTimePerMegabyte)};
}

QByteArray verified(const QByteArray &data, const Reply &digest)
{
    if (parseDigest(digest.data) != md5Of(data))
        throw Glitch::garbled();
    return data;
}

QByteArray readThroughRom(Channel &channel, qint64 offset, qint64 length)
{
    QList<Request> requests;
    for (qint64 done = 0; done < length; done += romReadSize)
        requests.append(
            {Opcode::ReadFlashSlow, packU32({quint32(offset + done), quint32(qMin(romReadSize, length - done))})});
    requests.append(digestRequest(offset, length));

    QList<Reply> replies = channel.exchange(requests);
    const Reply digest = replies.takeLast();
    QByteArray data;
    for (const Reply &reply : replies)
        data += reply.data;
    // The last reply is filled up with stale bytes.
    return verified(data.left(length), digest);
}

QByteArray readThroughStub(Channel &channel, qint64 offset, qint64 length)
{
    constexpr quint32 packetsAhead = 64;
    // The digest that ends the stream would also match if the offset was damaged on its way to the chip.
    const QList<Reply> replies =
        channel.exchange({digestRequest(offset, length),
                          {Opcode::ReadFlash, packU32({quint32(offset), quint32(length), sectorSize, packetsAhead})}});
    QByteArray data;
    while (data.size() < length) {
        const qint64 size = qMin(sectorSize, length - data.size());
        data += channel.receiveAndAcknowledge(size, quint32(data.size() + size));
    }
    channel.receivePacket(replies.first().data.size());
    return verified(data, replies.first());
}

qint64 writeBlockSize(const Channel &channel)
{
    const qint64 stubBlockSize = channel.link().usbId().isOtg() ? 2 * KB : 16 * KB;
    return channel.talksToStub() ? stubBlockSize : romBlockSize;
}

/// Bytes of flash a second, if a piece takes so many requests.
qint64 rateWith(const Channel &channel, qint64 roundTrips)
{
    constexpr qint64 bitsPerByte = 10;
    constexpr qint64 usbRate = 100 * KB;
    const qint64 wireRate = channel.link().usbId().isNative() ? usbRate : channel.baudRate() / bitsPerByte;
    const std::chrono::duration<double> waiting = roundTrips * channel.roundTrip();
    constexpr qint64 framingPerRequest = 32;
    const double seconds =
        double(largestPiece + roundTrips * framingPerRequest) / double(qMax<qint64>(1, wireRate)) + waiting.count();
    return qMax<qint64>(1, qRound64(double(largestPiece) / seconds));
}

/// Erases, then sends the stream. A block that fails cannot be sent again, so any Glitch means starting over.
void sendBlocks(Channel &channel, Opcode begin, qint64 offset, qint64 length, const QByteArray &stream)
{
    const Millis timeout = timeFor(length, writeTimePerMegabyte);
    const Opcode data = begin == Opcode::FlashBegin ? Opcode::FlashData : Opcode::DeflateData;
    const Blocks blocks(channel, data, stream, writeBlockSize(channel), timeout);

    QByteArray parameters = blocks.announcement(offset, length);
    // Every loader but the ESP32's ROM expects to be told not to encrypt.
    if (channel.talksToStub() || channel.offersSecurityInfo())
        parameters += packU32({0});
    channel.call({begin, parameters, timeout});
    channel.exchange(blocks.requests());
}

QByteArray deflated(QByteArrayView bytes)
{
    constexpr int bestCompression = 9;
    constexpr qsizetype qtLengthPrefix = 4;
    return qCompress(bytes.toByteArray(), bestCompression).mid(qtLengthPrefix);
}

void writeThroughRom(Channel &channel, qint64 offset, QByteArrayView sectors)
{
    // While the flash seems to end with this piece, a damaged length or address cannot reach past it.
    channel.call(flashSizeRequest(offset + sectors.size()));

    // The ESP32's ROM programs its whole inflate buffer however little is in it, and so ruins what follows in flash.
    // The C3's does not, but no ROM is trusted with less than a full buffer.
    constexpr qint64 inflateBufferSize = 32 * KB;
    const qint64 compressed = isErased(sectors) ? 0 : alignDown(sectors.size(), inflateBufferSize);
    if (compressed > 0)
        sendBlocks(channel, Opcode::DeflateBegin, offset, compressed, deflated(sectors.first(compressed)));
    if (compressed < sectors.size())
        writePieceBlindly(channel, offset + compressed, sectors.sliced(compressed));
}

/// Not a Glitch: if the address was damaged on the wire, another place was changed, and trying again would hide it.
Failure wentAstray(qint64 offset)
{
    return {Failure::Io, Tr::tr("The flash at %1 does not hold what was written.").arg(hexText(offset)),
            Tr::tr("The flash may be worn or protected, or a bad cable may have sent the data elsewhere. Check the "
                   "cable and the power, and compare the board with a backup.")};
}

/// Waits for the stub's last block to reach the flash. It refuses to end if it was told a different length.
void endStubWrite(Channel &channel, qint64 offset, qint64 length)
{
    constexpr quint8 wrongLength = 0xc0;
    constexpr quint32 stayInLoader = 1;
    const Request end{Opcode::DeflateEnd, packU32({stayInLoader}), timeFor(length, writeTimePerMegabyte)};
    for (const bool isSecondTry : {false, true}) {
        try {
            channel.call(end);
            return;
        } catch (const Glitch &glitch) {
            if (glitch.error() != wrongLength)
                throw;
            if (isSecondTry)
                throw wentAstray(offset);
        }
    }
}

} // namespace

QByteArray hashPiece(Channel &channel, qint64 offset, qint64 length, qint64 flashSize, const QByteArray &earlier)
{
    // A ROM fetches whole words, and refuses if the last one sticks out of the flash.
    const bool sticksOut = !channel.talksToStub() && offset + alignUp(length, flashWordSize) > flashSize;
    if (sticksOut)
        channel.call(flashSizeRequest(flashSize + flashWordSize));
    const auto ask = [&] { return parseDigest(channel.call(digestRequest(offset, length)).data); };
    const std::optional<QByteArray> digest = ask();
    const bool isConfirmed = digest && (digest == earlier || digest == ask());
    if (sticksOut)
        channel.call(flashSizeRequest(flashSize));
    if (!isConfirmed)
        throw Glitch::garbled();
    return *digest;
}

bool stubReadsFlash(Channel &channel)
{
    constexpr quint8 flashFailed = 0xc4;
    // A damaged address is refused in the same way.
    for (int refusals = 0; refusals < 2; ++refusals) {
        try {
            channel.call(digestRequest(0, sectorSize));
            return true;
        } catch (const Glitch &glitch) {
            if (glitch.error() != flashFailed)
                throw;
        }
    }
    return false;
}

QByteArray readPiece(Channel &channel, qint64 offset, qint64 length)
{
    const qint64 start = alignDown(offset, flashWordSize);
    const qint64 size = alignUp(offset + length, flashWordSize) - start;
    const QByteArray words =
        channel.talksToStub() ? readThroughStub(channel, start, size) : readThroughRom(channel, start, size);
    return words.mid(offset - start, length);
}

void writePiece(Channel &channel, qint64 offset, QByteArrayView sectors, qint64 flashSize)
{
    const qint64 length = sectors.size();
    if (channel.talksToStub()) {
        // Also for erasing: the stub's own command for that would not notice a damaged length.
        sendBlocks(channel, Opcode::DeflateBegin, offset, length, deflated(sectors));
        endStubWrite(channel, offset, length);
    } else {
        writeThroughRom(channel, offset, sectors);
        channel.call(flashSizeRequest(flashSize));
    }
    const QByteArray expected = md5Of(sectors);
    if (parseDigest(channel.call(digestRequest(offset, length)).data) != expected &&
        hashPiece(channel, offset, length, flashSize) != expected)
        throw wentAstray(offset);
}

void writePieceBlindly(Channel &channel, qint64 offset, QByteArrayView sectors)
{
    // Erasing leaves the blocks at the end as they should be.
    QByteArrayView blocks = sectors;
    while (!blocks.isEmpty() && isErased(blocks.last(romBlockSize)))
        blocks.chop(romBlockSize);
    sendBlocks(channel, Opcode::FlashBegin, offset, sectors.size(), blocks.toByteArray());
}

qint64 readRateOf(const Channel &channel)
{
    // Two to see whether the piece is erased, one for its digest and one to start the stream.
    constexpr qint64 perPiece = 4;
    if (!channel.talksToStub())
        return rateWith(channel, perPiece + largestPiece / romReadSize);
    return rateWith(channel, perPiece + (channel.acknowledgesEarly() ? 0 : largestPiece / sectorSize));
}

qint64 writeRateOf(const Channel &channel)
{
    // To compare, begin, end and verify. Compression is taken to make up for the time that the flash chip needs.
    constexpr qint64 perPiece = 7;
    return rateWith(channel, perPiece + largestPiece / writeBlockSize(channel));
}

} // namespace esparted
