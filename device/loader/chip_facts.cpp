#include "device/loader/chip_facts.h"

#include "model/support/units.h"

#include <algorithm>
#include <array>

namespace esparted {

namespace {

constexpr quint32 rtcSuperKey = 0x8f1d312a;
constexpr quint32 rtcAutoFeed = 1U << 31;
constexpr quint32 lpAutoFeed = 1U << 18;
constexpr WatchdogFacts c6Watchdog{0x600b1c00, 0x600b1c18, 0x600b1c1c, watchdogKey, lpAutoFeed};
constexpr WatchdogFacts h2Watchdog{0x600b1c00, 0x600b1c1c, 0x600b1c20, watchdogKey, lpAutoFeed};

using enum ChipFacts::Trait;

// The rows of each chip: magic, SPI, eFuses and MAC; major, minor, encryption and secure boot; watchdog and traits.
// The ESP32's major revision is no plain number: see identity.cpp.
// clang-format off
constexpr auto chipFactsTable = std::to_array<ChipFacts>({
    {"esp32", 0x00f01d83, 0x3ff42000, 0x3ff5a000, 0x04,
     {{0x0c, 15, 1}, {0x14, 20, 1}}, {{0x14, 24, 2}}, {0x00, 20, 7}, {0x18, 4, 2},
     {}, 0},
    {"esp32s2", 0x000007c6, 0x3f402000, 0x3f41a000, 0x44,
     {{0x50, 18, 2}}, {{0x54, 4, 3}, {0x50, 20, 1}}, {0x34, 18, 3}, {0x38, 20, 1},
     {0x3f408094, 0x3f4080ac}, WatchdogRestarts},
    {"esp32s3", 0, 0x60002000, 0x60007000, 0x44,
     {{0x58, 24, 2}}, {{0x50, 18, 3}, {0x58, 23, 1}}, {0x34, 18, 3}, {0x38, 20, 1},
     {0x60008098, 0x600080b0, 0x600080b4, rtcSuperKey, rtcAutoFeed},
     WatchdogRestarts | StubReachesAbove16M | SecureBootBarsStub},
    {"esp32s31", 0, 0x20501000, 0x20715000, 0x50,
     {{0x5c, 22, 2}}, {{0x5c, 18, 4}}, {0x34, 21, 3}, {0x3c, 2, 1},
     {0x20801000, 0x20801018}, WatchdogRestarts | OurStubReachesAbove16M},
    {"esp32c2", 0, 0x60002000, 0x60008800, 0x40,
     {{0x44, 20, 2}}, {{0x44, 16, 4}}, {0x30, 7, 3}, {0x30, 21, 1},
     {0x60008084, 0x6000809c}, WatchdogRestarts},
    {"esp32c3", 0, 0x60002000, 0x60008800, 0x44,
     {{0x58, 24, 2}}, {{0x50, 18, 3}, {0x58, 23, 1}}, {0x34, 18, 3}, {0x38, 20, 1},
     {0x60008090, 0x600080a8, 0x600080ac, rtcSuperKey, rtcAutoFeed}, WatchdogRestarts | SecureBootBarsStub},
    {"esp32c5", 0, 0x60003000, 0x600b4800, 0x44,
     {{0x4c, 4, 2}}, {{0x4c, 0, 4}}, {0x34, 16, 3}, {0x38, 25, 1},
     c6Watchdog, WatchdogRestarts | StubReachesAbove16M},
    {"esp32c6", 0, 0x60003000, 0x600b0800, 0x44,
     {{0x50, 22, 2}}, {{0x50, 18, 4}}, {0x34, 18, 3}, {0x38, 20, 1},
     c6Watchdog, 0},
    {"esp32c61", 0, 0x60003000, 0x600b4800, 0x44,
     {{0x4c, 4, 2}}, {{0x4c, 0, 4}}, {0x30, 23, 3}, {0x34, 26, 1},
     c6Watchdog, WatchdogRestarts | StubReachesAbove16M},
    {"esp32h2", 0, 0x60003000, 0x600b0800, 0x44,
     {{0x50, 21, 2}}, {{0x50, 18, 3}}, {0x34, 18, 3}, {0x38, 20, 1},
     h2Watchdog, 0},
    {"esp32h21", 0, 0x60003000, 0x600b4000, 0x44,
     {{0x58, 8, 2}}, {{0x58, 4, 4}}, {0x34, 18, 3}, {0x38, 20, 1},
     h2Watchdog, 0},
    {"esp32h4", 0, 0x60099000, 0x600b1800, 0x44,
     {{0x50, 22, 2}}, {{0x50, 18, 4}}, {0x30, 23, 3}, {0x38, 5, 1},
     {0x60090048, 0x60090064, 0x600b541c, watchdogKey, lpAutoFeed}, 0},
    {"esp32p4", 0, 0x5008d000, 0x5012d000, 0x44,
     {{0x4c, 4, 2}, {0x4c, 23, 1}}, {{0x4c, 0, 4}}, {0x34, 18, 3}, {0x38, 20, 1},
     {0x50116000, 0x50116018, 0x5011601c, watchdogKey, lpAutoFeed}, WatchdogRestarts | StubReachesAbove16M},
});
// clang-format on

template <typename Predicate>
const ChipFacts *findFacts(Predicate predicate)
{
    const auto found = std::ranges::find_if(chipFactsTable, predicate);
    return found == chipFactsTable.end() ? nullptr : &*found;
}

} // namespace

const Chip &ChipFacts::chip() const
{
    return *chipNamed(target);
}

const ChipFacts *factsWithChipId(quint32 chipId)
{
    return findFacts([&](const ChipFacts &facts) { return facts.chip().imageId == chipId; });
}

const ChipFacts *factsWithMagic(quint32 magic)
{
    return findFacts([&](const ChipFacts &facts) { return magic != 0 && facts.magic == magic; });
}

qint64 flashSizeOf(quint32 jedecId)
{
    /// Each code of a run doubles the size.
    struct Run {
        quint32 first;
        quint32 last;
        qint64 firstSize;
        qint64 sizeOf(quint32 code) const { return first <= code && code <= last ? firstSize << (code - first) : 0; }
    };
    constexpr quint32 adesto = 0x1f;
    if ((jedecId & 0xff) == adesto)
        return Run{0x04, 0x09, 512 * KB}.sizeOf(jedecId >> 8 & 0x1f);
    for (const Run &run : {Run{0x12, 0x1c, 256 * KB}, Run{0x20, 0x22, 64 * MB}, Run{0x32, 0x3a, 256 * KB}}) {
        if (const qint64 size = run.sizeOf(jedecId >> 16 & 0xff))
            return size;
    }
    return 0;
}

} // namespace esparted
