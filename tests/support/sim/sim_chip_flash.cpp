#include "model/support/bytes.h"
#include "tests/support/sim/sim_chip.h"
#include "tests/support/sim/sim_opcodes.h"

#include <zlib.h>

namespace esparted::test {

namespace {

/// As much as the start of a zlib stream holds, up to `limit` bytes. Empty if it is broken.
std::optional<QByteArray> inflatedSoFar(QByteArray compressed, qint64 limit)
{
    QByteArray plain(limit, '\0');
    z_stream stream{};
    stream.next_in = reinterpret_cast<Bytef *>(compressed.data());
    stream.avail_in = static_cast<uInt>(compressed.size());
    stream.next_out = reinterpret_cast<Bytef *>(plain.data());
    stream.avail_out = static_cast<uInt>(plain.size());
    inflateInit(&stream);
    const int status = inflate(&stream, Z_SYNC_FLUSH);
    plain.truncate(static_cast<qsizetype>(stream.total_out));
    inflateEnd(&stream);
    return status == Z_DATA_ERROR ? std::nullopt : std::optional(plain);
}

} // namespace

SimChip::Outcome SimChip::performOnFlash(quint8 opcode, const QByteArray &body, quint32 checksum)
{
    using namespace rom;
    const auto word = [&](int index) -> qint64 { return readU32(body, 4 * index); };
    switch (opcode) {
    case SpiAttach:
        m_isAttached = word(0) == flashPins;
        return {};
    case SpiSetParams:
        m_declaredSize = word(1);
        return {};
    case ReadFlashSlow:
        if (word(1) > 64)
            return {ReadLengthError, {}, 64};
        return reaches(word(0), word(1)) ? Outcome{0, flashBytes(word(0), word(1)), 64} : Outcome{ReadError, {}, 64};
    case SpiFlashMd5: {
        // A ROM fetches whole words.
        if (!reaches(word(0), isStub() ? word(1) : alignUp(word(1), 4)))
            return {isStub() ? StubSpiFailed : ReadError, {}, 32};
        const QByteArray digest = md5Of(flashBytes(word(0), word(1)));
        return {0, isStub() ? digest : digest.toHex(), 32};
    }
    case ReadFlash:
        if (!reaches(word(0), word(1)) || word(2) == 0 || word(2) > sectorSize)
            return {StubSpiFailed};
        m_stream = Stream{flashBytes(word(0), word(1)), word(2)};
        return {0, {}, 0, continueStream(packU32({0}))};
    case FlashBegin:
    case FlashDeflBegin:
        return beginWrite(word(3), word(0));
    case FlashDeflEnd:
        if (!m_transfer)
            return {StubNotInFlashMode};
        if (m_transfer->written != m_transfer->length)
            return {StubBadLength};
        m_transfer.reset();
        return {};
    default:
        return takeBlock(opcode, body, checksum);
    }
}

bool SimChip::reaches(qint64 offset, qint64 length) const
{
    return m_isAttached && offset < flash.size() && offset + length <= qMin(flash.size() + sectorSize, m_declaredSize);
}

QByteArray SimChip::flashBytes(qint64 offset, qint64 length) const
{
    // A ROM sends three address bytes.
    return flash.mid(isStub() ? offset : offset % (16 * MB), length);
}

SimChip::Outcome SimChip::beginWrite(qint64 offset, qint64 length)
{
    m_transfer.reset();
    if (!reaches(offset, length))
        return {isStub() ? rom::StubSpiFailed : rom::FailedToAct};
    const qint64 start = alignDown(offset, sectorSize);
    putBytes(flash, start, erased(qMin<qint64>(flash.size(), alignUp(offset + length, sectorSize)) - start));
    m_transfer = Transfer{offset, length};
    return {};
}

SimChip::Outcome SimChip::takeBlock(quint8 opcode, const QByteArray &body, quint32 checksum)
{
    const QByteArray block = body.mid(16);
    largestBlock = qMax<qint64>(largestBlock, block.size());
    if (!m_transfer || readU32(body, 0) != block.size() || readU32(body, 4) != m_transfer->nextBlock)
        return {isStub() ? rom::StubNotInFlashMode : rom::InvalidMessage};
    // A ROM counts the block before it checks it, and so refuses to take it again.
    ++m_transfer->nextBlock;
    for (const char byte : block)
        checksum ^= static_cast<quint8>(byte);
    if (checksum != 0xef)
        return {isStub() ? rom::StubBadChecksum : rom::BadChecksum};
    if (opcode == rom::MemData)
        return {};

    QByteArray fresh = block.left(m_transfer->length - m_transfer->written);
    if (opcode == rom::FlashDeflData) {
        const std::optional<QByteArray> plain = inflatedSoFar(m_transfer->compressed += block, m_transfer->length);
        if (!plain)
            return {rom::DeflateError};
        fresh = plain->mid(m_transfer->written);
        // The ESP32's ROM ends by programming the rest of its 32 KB buffer too, or nothing if that does not fit.
        const qint64 padded = alignUp(m_transfer->length, 32 * KB);
        if (isEsp32() && !isStub() && plain->size() == m_transfer->length)
            fresh = reaches(m_transfer->offset, padded) ? fresh + QByteArray(padded - plain->size(), 's') : "";
    }
    char *cells = flash.data();
    for (const char byte : fresh) {
        const qint64 address = m_transfer->offset + m_transfer->written++;
        if (address != wornAddress && address < flash.size())
            cells[address] = static_cast<char>(cells[address] & byte);
    }
    return {};
}

/// The stub sends one packet for each acknowledgement. Anything else ends the stream, and is lost.
QByteArray SimChip::continueStream(const QByteArray &acknowledgement)
{
    if (!m_stream)
        return {};
    Stream &stream = *m_stream;
    if (acknowledgement.size() == 4 && stream.sent < stream.bytes.size()) {
        const QByteArray packet = stream.bytes.mid(stream.sent, stream.packetSize);
        stream.sent += packet.size();
        return slipFrame(packet);
    }
    if (acknowledgement.size() == 4 && readU32(acknowledgement, 0) < stream.bytes.size())
        return {};
    const QByteArray digest = md5Of(stream.bytes.first(stream.sent));
    m_stream.reset();
    return slipFrame(digest);
}

} // namespace esparted::test
