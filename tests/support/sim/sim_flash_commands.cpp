#include "tests/support/sim/sim_flash_commands.h"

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

QByteArray flashBytes(const SimChip &chip, qint64 offset, qint64 length)
{
    // A ROM sends three address bytes.
    return chip.flash.mid(chip.isStub() ? offset : offset % (16 * MB), length);
}

} // namespace

SimOutcome SimFlashCommands::perform(SimChip &chip, quint8 opcode, const QByteArray &body, quint32 checksum)
{
    using namespace rom;
    const auto word = [&](int index) -> qint64 { return readU32(body, 4 * index); };
    switch (opcode) {
    case SpiAttach:
        m_isAttached = word(0) == chip.flashPins;
        return {};
    case SpiSetParams:
        m_declaredSize = word(1);
        return {};
    case ReadFlashSlow:
        if (word(1) > 64)
            return {ReadLengthError, {}, 64};
        return reaches(chip, word(0), word(1)) ? SimOutcome{0, flashBytes(chip, word(0), word(1)), 64}
                                               : SimOutcome{ReadError, {}, 64};
    case SpiFlashMd5: {
        // A ROM fetches whole words.
        if (!reaches(chip, word(0), chip.isStub() ? word(1) : alignUp(word(1), 4)))
            return {chip.isStub() ? StubSpiFailed : ReadError, {}, 32};
        const QByteArray digest = md5Of(flashBytes(chip, word(0), word(1)));
        return {0, chip.isStub() ? digest : digest.toHex(), 32};
    }
    case ReadFlash:
        if (!reaches(chip, word(0), word(1)) || word(2) == 0 || word(2) > sectorSize)
            return {StubSpiFailed};
        m_stream = Stream{flashBytes(chip, word(0), word(1)), word(2)};
        return {0, {}, 0, continueStream(packU32({0}))};
    case FlashBegin:
    case FlashDeflBegin:
        return beginWrite(chip, word(3), word(0));
    case FlashDeflEnd:
        if (!m_transfer)
            return {StubNotInFlashMode};
        if (m_transfer->written != m_transfer->length)
            return {StubBadLength};
        m_transfer.reset();
        return {};
    default:
        return takeBlock(chip, opcode, body, checksum);
    }
}

bool SimFlashCommands::reaches(const SimChip &chip, qint64 offset, qint64 length) const
{
    if (chip.isStub() && chip.stubFault == SimChip::StubFault::FailsToRead)
        return false;
    return m_isAttached && offset < chip.flash.size() &&
           offset + length <= qMin(chip.flash.size() + sectorSize, m_declaredSize);
}

bool SimFlashCommands::endUpload()
{
    if (!m_transfer || m_transfer->nextBlock == 0)
        return false;
    m_transfer.reset();
    m_isAttached = true;
    return true;
}

SimOutcome SimFlashCommands::beginWrite(SimChip &chip, qint64 offset, qint64 length)
{
    m_transfer.reset();
    if (!reaches(chip, offset, length))
        return {chip.isStub() ? rom::StubSpiFailed : rom::FailedToAct};
    const qint64 start = alignDown(offset, sectorSize);
    putBytes(chip.flash, start, erased(qMin<qint64>(chip.flash.size(), alignUp(offset + length, sectorSize)) - start));
    m_transfer = Transfer{offset, length};
    return {};
}

SimOutcome SimFlashCommands::takeBlock(SimChip &chip, quint8 opcode, const QByteArray &body, quint32 checksum)
{
    const QByteArray block = body.mid(16);
    chip.largestBlock = qMax<qint64>(chip.largestBlock, block.size());
    if (!m_transfer || readU32(body, 0) != block.size() || readU32(body, 4) != m_transfer->nextBlock)
        return {chip.isStub() ? rom::StubNotInFlashMode : rom::InvalidMessage};
    // A ROM counts the block before it checks it, and so refuses to take it again.
    ++m_transfer->nextBlock;
    for (const char byte : block)
        checksum ^= static_cast<quint8>(byte);
    if (checksum != 0xef)
        return {chip.isStub() ? rom::StubBadChecksum : rom::BadChecksum};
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
        if (chip.isEsp32() && !chip.isStub() && plain->size() == m_transfer->length)
            fresh = reaches(chip, m_transfer->offset, padded) ? fresh + QByteArray(padded - plain->size(), 's') : "";
    }
    char *cells = chip.flash.data();
    for (const char byte : fresh) {
        const qint64 address = m_transfer->offset + m_transfer->written++;
        if (address != chip.wornAddress && address < chip.flash.size())
            cells[address] = static_cast<char>(cells[address] & byte);
    }
    return {};
}

/// The stub sends one packet for each acknowledgement. Anything else ends the stream, and is lost.
QByteArray SimFlashCommands::continueStream(const QByteArray &acknowledgement)
{
    if (!m_stream)
        return {};
    Stream &stream = *m_stream;
    if (acknowledgement.size() == 4 && stream.sent < stream.bytes.size()) {
        const QByteArray packet = stream.bytes.mid(stream.sent, stream.packetSize);
        stream.sent += packet.size();
        return framed(packet);
    }
    if (acknowledgement.size() == 4 && readU32(acknowledgement, 0) < stream.bytes.size())
        return {};
    const QByteArray digest = md5Of(stream.bytes.first(stream.sent));
    m_stream.reset();
    return framed(digest);
}

} // namespace esparted::test
