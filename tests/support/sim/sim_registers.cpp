#include "tests/support/sim/sim_registers.h"

#include <array>
#include <bit>

namespace esparted::test {

struct SimRegisters::Family {
    struct Bits {
        quint32 address = 0;
        int shift = 0;
        int width = 0;
    };
    QLatin1String target;
    quint32 spi;
    quint32 mac;
    Bits cryptCount;
    Bits secureBoot;
    Bits major;
    Bits minor;
    Bits majorHigh;
    Bits minorHigh;
    quint32 watchdog = 0;
    quint32 watchdogLock = 0;
    quint32 superWatchdog = 0;
};

namespace {

// clang-format off
const auto simFamilies = std::to_array<SimRegisters::Family>({
    {QLatin1String("esp32"), 0x3ff42000, 0x3ff5a004, {0x3ff5a000, 20, 7}, {0x3ff5a018, 4, 1},
     {}, {0x3ff5a014, 24, 2}},
    {QLatin1String("esp32s2"), 0x3f402000, 0x3f41a044, {0x3f41a034, 18, 3}, {0x3f41a038, 20, 1},
     {0x3f41a050, 18, 2}, {0x3f41a054, 4, 3}, {}, {0x3f41a050, 20, 1}, 0x3f408094, 0x3f4080ac},
    {QLatin1String("esp32s3"), 0x60002000, 0x60007044, {0x60007034, 18, 3}, {0x60007038, 20, 1},
     {0x60007058, 24, 2}, {0x60007050, 18, 3}, {}, {0x60007058, 23, 1}, 0x60008098, 0x600080b0, 0x600080b4},
    {QLatin1String("esp32s31"), 0x20501000, 0x20715050, {0x20715034, 21, 3}, {0x2071503c, 2, 1},
     {0x2071505c, 22, 2}, {0x2071505c, 18, 4}, {}, {}, 0x20801000, 0x20801018},
    {QLatin1String("esp32c2"), 0x60002000, 0x60008840, {0x60008830, 7, 3}, {0x60008830, 21, 1},
     {0x60008844, 20, 2}, {0x60008844, 16, 4}, {}, {}, 0x60008084, 0x6000809c},
    {QLatin1String("esp32c3"), 0x60002000, 0x60008844, {0x60008834, 18, 3}, {0x60008838, 20, 1},
     {0x60008858, 24, 2}, {0x60008850, 18, 3}, {}, {0x60008858, 23, 1}, 0x60008090, 0x600080a8, 0x600080ac},
    {QLatin1String("esp32c5"), 0x60003000, 0x600b4844, {0x600b4834, 16, 3}, {0x600b4838, 25, 1},
     {0x600b484c, 4, 2}, {0x600b484c, 0, 4}, {}, {}, 0x600b1c00, 0x600b1c18, 0x600b1c1c},
    {QLatin1String("esp32c6"), 0x60003000, 0x600b0844, {0x600b0834, 18, 3}, {0x600b0838, 20, 1},
     {0x600b0850, 22, 2}, {0x600b0850, 18, 4}, {}, {}, 0x600b1c00, 0x600b1c18, 0x600b1c1c},
    {QLatin1String("esp32c61"), 0x60003000, 0x600b4844, {0x600b4830, 23, 3}, {0x600b4834, 26, 1},
     {0x600b484c, 4, 2}, {0x600b484c, 0, 4}, {}, {}, 0x600b1c00, 0x600b1c18, 0x600b1c1c},
    {QLatin1String("esp32h2"), 0x60003000, 0x600b0844, {0x600b0834, 18, 3}, {0x600b0838, 20, 1},
     {0x600b0850, 21, 2}, {0x600b0850, 18, 3}, {}, {}, 0x600b1c00, 0x600b1c1c, 0x600b1c20},
    {QLatin1String("esp32h21"), 0x60003000, 0x600b4044, {0x600b4034, 18, 3}, {0x600b4038, 20, 1},
     {0x600b4058, 8, 2}, {0x600b4058, 4, 4}, {}, {}, 0x600b1c00, 0x600b1c1c, 0x600b1c20},
    {QLatin1String("esp32h4"), 0x60099000, 0x600b1844, {0x600b1830, 23, 3}, {0x600b1838, 5, 1},
     {0x600b1850, 22, 2}, {0x600b1850, 18, 4}, {}, {}, 0x60090048, 0x60090064, 0x600b541c},
    {QLatin1String("esp32p4"), 0x5008d000, 0x5012d044, {0x5012d034, 18, 3}, {0x5012d038, 20, 1},
     {0x5012d04c, 4, 2}, {0x5012d04c, 0, 4}, {0x5012d04c, 23, 1}, {}, 0x50116000, 0x50116018, 0x5011601c},
});
// clang-format on

constexpr quint32 timerConfig = 0x3ff5f048;
constexpr quint32 timerLock = 0x3ff5f064;

} // namespace

SimRegisters::SimRegisters(const Chip &chip, qint64 flashSize)
    : jedecId(0x40c8 | quint32(std::countr_zero(std::bit_ceil(quint64(flashSize)))) << 16),
      m_family(&*std::ranges::find(simFamilies, QLatin1String(chip.target), &Family::target))
{
    const QHash<QString, quint32> magics{{"esp32", 0x00f01d83}, {"esp32s2", 0x7c6}, {"esp32c3", 0x1b31506f}};
    m_words[0x40001000] = magics.value(chip.target);
    m_words[0x60000014] = 40000000 / 115200;
    setMac("24:0a:c4:12:34:56");
    if (m_family->target == "esp32")
        setRevision(3, 0);
    else
        setRevision(m_family->target == "esp32c3" ? 0 : 1, m_family->target == "esp32c3" ? 4 : 0);
}

void SimRegisters::reset()
{
    flashIsDetached = false;
    for (quint32 address = timerConfig; address <= timerLock; address += 4)
        m_words.remove(address);
}

quint32 SimRegisters::chipId() const
{
    static const QHash<QString, quint32> ids{{"esp32", 0},     {"esp32s2", 2},  {"esp32c3", 5},   {"esp32s3", 9},
                                             {"esp32c2", 12},  {"esp32c6", 13}, {"esp32h2", 16},  {"esp32p4", 18},
                                             {"esp32c61", 20}, {"esp32c5", 23}, {"esp32h21", 25}, {"esp32h4", 28},
                                             {"esp32s31", 32}};
    return ids.value(m_family->target);
}

bool SimRegisters::startsFlashCommand(quint32 address) const
{
    return address == m_family->spi;
}

std::optional<std::chrono::milliseconds> SimRegisters::timerWatchdog() const
{
    if (m_family->target != "esp32" || read(timerConfig) >> 29 != 7)
        return {};
    const qint64 cycles = qint64(read(timerConfig + 4) >> 16) * read(timerConfig + 8);
    return std::chrono::milliseconds(cycles / 40000);
}

void SimRegisters::setBits(quint32 address, int shift, int width, quint32 value)
{
    const auto mask = static_cast<quint32>(((1ULL << width) - 1) << shift);
    m_words[address] = (read(address) & ~mask) | (value << shift & mask);
}

void SimRegisters::setMac(const QString &mac)
{
    const quint64 number = QString(mac).remove(':').toULongLong(nullptr, 16);
    setBits(m_family->mac, 0, 32, static_cast<quint32>(number));
    setBits(m_family->mac + 4, 0, 16, static_cast<quint32>(number >> 32));
}

void SimRegisters::setRevision(int major, int minor)
{
    const auto set = [this](const Family::Bits &bits, int value) {
        setBits(bits.address, bits.shift, bits.width, value);
    };
    set(m_family->major, major);
    set(m_family->majorHigh, major >> m_family->major.width);
    set(m_family->minor, minor);
    set(m_family->minorHigh, minor >> m_family->minor.width);
    if (m_family->target == "esp32") {
        set({0x3ff5a00c, 15, 1}, major >= 1);
        set({0x3ff5a014, 20, 1}, major >= 2);
        set({0x3ff6607c, 31, 1}, major >= 3);
    }
}

void SimRegisters::setSecurity(const SecurityState &security)
{
    const Family::Bits &count = m_family->cryptCount;
    // Two bits mean that encryption was turned on and off again.
    setBits(count.address, count.shift, count.width, security.flashEncryption ? 7 : 3);
    setBits(m_family->secureBoot.address, m_family->secureBoot.shift, 1, security.secureBoot);
}

void SimRegisters::write(quint32 address, quint32 value)
{
    constexpr quint32 key = 0x50d83aa1;
    if (timerConfig <= address && address < timerLock && read(timerLock) != key)
        return;
    timerWasFed |= address == timerLock - 4;
    m_words[address] = value;
    if (address == m_family->spi && (value & 1U << 18) != 0)
        runSpiCommand();
    if (address == m_family->watchdog && read(m_family->watchdogLock) == key) {
        m_watchdogStopped = value == 0;
        watchdogFired = value >> 31 != 0 && read(address + 4) != 0;
    }
    if (address == m_family->superWatchdog) {
        const bool isOlder = m_family->target == "esp32s3" || m_family->target == "esp32c3";
        m_superWatchdogFed = read(address + 4) == (isOlder ? 0x8f1d312a : key) && (value >> (isOlder ? 31 : 18) & 1);
    }
}

void SimRegisters::runSpiCommand()
{
    const bool isEsp32 = m_family->target == "esp32";
    const quint32 spi = m_family->spi;
    const quint32 command = read(spi + (isEsp32 ? 0x24 : 0x20)) & 0xff;
    const bool receives = (read(spi + (isEsp32 ? 0x1c : 0x18)) & 1U << 28) != 0;
    const quint32 bits = qMin(read(spi + (isEsp32 ? 0x2c : 0x28)), 31U) + 1;
    quint32 answer = 0;
    if (command == 0x9f && !flashIsAsleep)
        answer = jedecId;
    if (command == 0x5a && read(spi + 4) == (isEsp32 ? 0x1000U : 0x10U))
        answer = jedecId & 0xff;
    if (command == 0xab)
        flashIsAsleep = false;
    if (flashIsDetached)
        answer = ~0U;
    if (receives)
        setBits(spi + (isEsp32 ? 0x80 : 0x58), 0, static_cast<int>(bits), answer);
    m_words[spi] = 0;
}

} // namespace esparted::test
