#include "model/image/bootloader_code.h"

#include "model/table/binary_table.h"

#include <QSet>

#include <numeric>

namespace esparted {
namespace {

// Every ESP-IDF bootloader maps its table with one call whose arguments are constants: the offset and 0xC00. The
// tracers know only the instructions that compilers put before that call, and give up at any other.

constexpr int longestRunToCall = 24;
constexpr qint64 longestInstruction = 4;

using Value = std::optional<quint32>;

constexpr quint32 fieldOf(quint32 word, int shift, int width)
{
    return word >> shift & ((1U << width) - 1);
}

constexpr quint32 signExtended(quint32 value, int width)
{
    const quint32 sign = 1U << (width - 1);
    return (value ^ sign) - sign;
}

Value sumOf(Value value, quint32 addend)
{
    return value ? Value(*value + addend) : std::nullopt;
}

/// Follows straight code from one place in a segment, and keeps the registers that hold constants.
class ConstantTracer {
public:
    ConstantTracer(QByteArrayView code, quint32 loadAddress, qint64 start)
        : m_code(code), m_loadAddress(loadAddress), m_at(start)
    {
    }

    /// The first argument of the next call, if the second is the table's length.
    Value mappedOffset(bool isXtensa)
    {
        // Both pass their first argument in register 10.
        constexpr int firstArgument = 10;
        for (int count = 0; count < longestRunToCall && m_at + longestInstruction <= m_code.size(); ++count) {
            const quint32 word = readU32(m_code, m_at);
            const Step step = isXtensa ? stepXtensa(word) : stepRiscV(word);
            if (step == Step::Call && m_registers[firstArgument + 1] == tableBytes)
                return m_registers[firstArgument];
            if (step != Step::Next)
                break;
        }
        return std::nullopt;
    }

private:
    enum class Step { Next, Call, Unknown };

    Step assign(quint32 target, Value value, qint64 length)
    {
        m_registers.at(target) = value;
        return skip(length);
    }

    Step skip(qint64 length)
    {
        m_at += length;
        return Step::Next;
    }

    Value literal(quint32 wordsBack) const
    {
        const qint64 address = alignUp(m_loadAddress + m_at, 4) + (static_cast<qint64>(wordsBack) - 0x10000) * 4;
        const qint64 at = address - m_loadAddress;
        return at >= 0 && at + 4 <= m_code.size() ? Value(readU32(m_code, at)) : std::nullopt;
    }

    Step stepXtensa(quint32 word)
    {
        const quint32 opcode = fieldOf(word, 0, 4);
        const quint32 t = fieldOf(word, 4, 4);
        const quint32 s = fieldOf(word, 8, 4);
        const quint32 r = fieldOf(word, 12, 4);
        const quint32 last = fieldOf(word, 16, 8);
        const Value source = m_registers.at(s);
        if (fieldOf(word, 0, 6) == 0x25 || (word & 0xfff0ff) == 0xe0) // call8, callx8
            return Step::Call;
        if (opcode == 0x1) // l32r
            return assign(t, literal(fieldOf(word, 8, 16)), 3);
        if (opcode == 0x2 && r == 0xa) // movi
            return assign(t, signExtended(s << 8 | last, 12), 3);
        if (opcode == 0xc && t < 6) // movi.n, not negative
            return assign(s, t << 4 | r, 2);
        if (opcode == 0xd && r == 0) // mov.n
            return assign(t, source, 2);
        if (opcode == 0x0 && last == 0x20 && s == t) // mov
            return assign(r, source, 3);
        if (opcode == 0x0 && (last & 0xef) == 0x01 && (last != 0x01 || t != 0)) // slli
            return assign(r, source ? Value(*source << (32 - ((last & 0x10) | t))) : std::nullopt, 3);
        return opcode == 0x9 ? skip(2) : Step::Unknown; // s32i.n
    }

    Step stepRiscV(quint32 word)
    {
        const quint32 target = fieldOf(word, 7, 5);
        if (fieldOf(word, 0, 2) == 3) {
            const quint32 opcode = fieldOf(word, 0, 7);
            if ((opcode == 0x6f || opcode == 0x17) && target == 1) // jal ra, auipc ra
                return Step::Call;
            if (opcode == 0x37) // lui
                return assign(target, word & 0xfffff000, 4);
            if (opcode == 0x13 && fieldOf(word, 12, 3) == 0) // addi
                return assign(target, sumOf(m_registers.at(fieldOf(word, 15, 5)), signExtended(word >> 20, 12)), 4);
            return opcode == 0x23 ? skip(4) : Step::Unknown; // a store
        }
        constexpr quint32 stackPointer = 2;
        const quint32 form = word & 0xe003;
        const quint32 low = fieldOf(word, 2, 5);
        if (form == 0x2001) // c.jal
            return Step::Call;
        if (form == 0xc002 || ((form == 0x0001 || form == 0x6001) && target == stackPointer)) // the prologue
            return skip(2);
        if (form == 0x6001) // c.lui
            return assign(target, signExtended(fieldOf(word, 12, 1) << 5 | low, 6) << 12, 2);
        if ((word & 0xf003) == 0x8002 && low != 0) // c.mv
            return assign(target, m_registers.at(low), 2);
        return Step::Unknown;
    }

    QByteArrayView m_code;
    quint32 m_loadAddress;
    qint64 m_at;
    std::array<Value, 32> m_registers{};
};

std::optional<qint64> compiledTableOffset(QByteArrayView bytes, const FirmwareImage &image)
{
    const bool isXtensa = QByteArrayList{"esp32", "esp32s2", "esp32s3"}.contains(image.header.chip->target);
    QSet<qint64> offsets;
    for (const Segment &segment : image.segments) {
        const QByteArrayView code = slice(bytes, segment.dataOffset(), segment.length);
        for (qint64 start = 0; start < code.size(); start += isXtensa ? 1 : 2) {
            const Value offset = ConstantTracer(code, segment.loadAddress, start).mappedOffset(isXtensa);
            if (offset && *offset % sectorSize == 0 && *offset > image.header.chip->bootloaderOffset &&
                *offset < appAddressLimit)
                offsets << *offset;
        }
    }
    return offsets.size() == 1 ? std::optional(*offsets.begin()) : std::nullopt;
}

/// Only the ESP32 is that old. Its code holds each magic number that it knows as a literal.
bool knowsNoMd5Record(QByteArrayView bytes, const FirmwareImage &image)
{
    if (image.header.chip != chipNamed("esp32") || image.bootloader || bytes.contains("\xeb\xeb") ||
        !bytes.contains(QByteArrayView("\xaa\x50\0\0", 4)))
        return false;
    // Before 2.0, any other magic number just ended the table. A bootloader without its log is taken to be later.
    return bytes.contains("invalid magic number") || !bytes.contains("partition table");
}

} // namespace

BootloaderCode readBootloaderCode(QByteArrayView bytes, const FirmwareImage &image)
{
    const QByteArrayView own = slice(bytes, 0, image.unsignedLength);
    return {compiledTableOffset(own, image), knowsNoMd5Record(own, image)};
}

bool isCodeIntactDespiteDigest(QByteArrayView bytes, const FirmwareImage &image)
{
    if (!image.integrity || image.integrity->checksum != image.integrity->storedChecksum)
        return false;
    const QByteArray &stored = image.integrity->storedHash;
    const QByteArray &computed = image.integrity->hash;
    // Any change of the code leaves hardly a byte of the digest as it was.
    const qsizetype same = std::inner_product(stored.begin(), stored.end(), computed.begin(), qsizetype(0),
                                              std::plus<>(), std::equal_to<>());
    if (same >= stored.size() / 4)
        return true;

    constexpr qint64 modeAt = 2;
    constexpr qint64 sizeAndFrequencyAt = 3;
    constexpr quint8 modes = 4;
    constexpr int sizes = 8;
    QByteArray original = slice(bytes, 0, image.unsignedLength - stored.size()).toByteArray();
    for (quint8 mode = 0; mode < modes; ++mode) {
        for (int size = 0; size < sizes; ++size) {
            for (const int frequency : {0x0, 0x1, 0x2, 0xf}) {
                putU8(original, modeAt, mode);
                putU8(original, sizeAndFrequencyAt, static_cast<quint8>(size << 4 | frequency));
                if (sha256Of(original) == stored)
                    return true;
            }
        }
    }
    return false;
}

} // namespace esparted
