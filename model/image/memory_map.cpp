#include "model/image/memory_map.h"

#include <QHash>

namespace esparted {
namespace {

struct Region {
    quint32 start;
    quint32 end;
    const char *name;
};
using Regions = QList<Region>;

struct Span {
    quint32 start;
    quint32 end;
};

/// The later chips see flash and RAM at the same addresses for code and data.
Regions unified(Span flash, Span ram, Span romData, Span romCode, Span lowPowerRam,
                Span peripheral = {0x600fe000, 0x60100000})
{
    const auto region = [](Span span, const char *name) { return Region{span.start, span.end, name}; };
    return {region(flash, "DROM"),
            region(ram, "DRAM"),
            region(ram, "BYTE_ACCESSIBLE"),
            region(romData, "DROM_MASK"),
            region(romCode, "IROM_MASK"),
            region(flash, "IROM"),
            region(ram, "IRAM"),
            region(lowPowerRam, "RTC_IRAM"),
            region(lowPowerRam, "RTC_DRAM"),
            region(peripheral, "MEM_INTERNAL2")};
}

QHash<QString, Regions> splitBusMaps()
{
    return {
        {"esp32",
         {{0x3f400000, 0x3f800000, "DROM"},
          {0x3f800000, 0x3fc00000, "EXTRAM_DATA"},
          {0x3ff80000, 0x3ff82000, "RTC_DRAM"},
          {0x3ff90000, 0x40000000, "BYTE_ACCESSIBLE"},
          {0x3ffae000, 0x40000000, "DRAM"},
          {0x3ffe0000, 0x3ffffffc, "DIRAM_DRAM"},
          {0x40000000, 0x40070000, "IROM"},
          {0x40070000, 0x40078000, "CACHE_PRO"},
          {0x40078000, 0x40080000, "CACHE_APP"},
          {0x40080000, 0x400a0000, "IRAM"},
          {0x400a0000, 0x400bfffc, "DIRAM_IRAM"},
          {0x400c0000, 0x400c2000, "RTC_IRAM"},
          {0x400d0000, 0x40400000, "IROM"},
          {0x50000000, 0x50002000, "RTC_DATA"}}},
        {"esp32s2",
         {{0x3f000000, 0x3ff80000, "DROM"},
          {0x3f500000, 0x3ff80000, "EXTRAM_DATA"},
          {0x3ff9e000, 0x3ffa0000, "RTC_DRAM"},
          {0x3ff9e000, 0x40000000, "BYTE_ACCESSIBLE"},
          {0x3ff9e000, 0x40072000, "MEM_INTERNAL"},
          {0x3ffb0000, 0x40000000, "DRAM"},
          {0x40000000, 0x4001a100, "IROM_MASK"},
          {0x40020000, 0x40070000, "IRAM"},
          {0x40070000, 0x40072000, "RTC_IRAM"},
          {0x40080000, 0x40800000, "IROM"},
          {0x50000000, 0x50002000, "RTC_DATA"}}},
        {"esp32s3",
         {{0x3c000000, 0x3d000000, "DROM"},
          {0x3d000000, 0x3e000000, "EXTRAM_DATA"},
          {0x600fe000, 0x60100000, "RTC_DRAM"},
          {0x3fc88000, 0x3fd00000, "BYTE_ACCESSIBLE"},
          {0x3fc88000, 0x403e2000, "MEM_INTERNAL"},
          {0x3fc88000, 0x3fd00000, "DRAM"},
          {0x40000000, 0x4001a100, "IROM_MASK"},
          {0x40370000, 0x403e0000, "IRAM"},
          {0x600fe000, 0x60100000, "RTC_IRAM"},
          {0x42000000, 0x42800000, "IROM"},
          {0x50000000, 0x50002000, "RTC_DATA"}}},
        {"esp32c3",
         {{0x3c000000, 0x3c800000, "DROM"},
          {0x3fc80000, 0x3fce0000, "DRAM"},
          {0x3fc88000, 0x3fd00000, "BYTE_ACCESSIBLE"},
          {0x3ff00000, 0x3ff20000, "DROM_MASK"},
          {0x40000000, 0x40060000, "IROM_MASK"},
          {0x42000000, 0x42800000, "IROM"},
          {0x4037c000, 0x403e0000, "IRAM"},
          {0x50000000, 0x50002000, "RTC_IRAM"},
          {0x50000000, 0x50002000, "RTC_DRAM"},
          {0x600fe000, 0x60100000, "MEM_INTERNAL2"}}},
        {"esp32c2",
         {{0x3c000000, 0x3c400000, "DROM"},
          {0x3fca0000, 0x3fce0000, "DRAM"},
          {0x3fc88000, 0x3fd00000, "BYTE_ACCESSIBLE"},
          {0x3ff00000, 0x3ff50000, "DROM_MASK"},
          {0x40000000, 0x40090000, "IROM_MASK"},
          {0x42000000, 0x42400000, "IROM"},
          {0x4037c000, 0x403c0000, "IRAM"}}},
    };
}

QHash<QString, Regions> allMaps()
{
    constexpr Span lowPowerRam{0x50000000, 0x50004000};
    constexpr Span c6RomData{0x4004ac00, 0x40050000};
    constexpr Span c6RomCode{0x40000000, 0x4004ac00};
    constexpr Span wideFlash{0x42000000, 0x44000000};
    constexpr Span smallRam{0x40800000, 0x40860000};
    constexpr Span h4Rom{0x40000000, 0x40050000};
    constexpr Span p4Rom{0x4fc00000, 0x4fc20000};
    constexpr Span s31Rom{0x2f800000, 0x2f850000};

    QHash<QString, Regions> maps = splitBusMaps();
    for (const char *target : {"esp32c6", "esp32h2", "esp32h21"})
        maps[target] = unified({0x42000000, 0x43000000}, {0x40800000, 0x40880000}, c6RomData, c6RomCode, lowPowerRam);
    maps["esp32c61"] = unified(wideFlash, smallRam, c6RomData, c6RomCode, lowPowerRam);
    maps["esp32c5"] = unified(wideFlash, smallRam, {0x4003a000, 0x40040000}, {0x40000000, 0x4003a000}, lowPowerRam);
    maps["esp32h4"] = unified(wideFlash, {0x40810000, 0x40860000}, h4Rom, h4Rom, lowPowerRam, {0x60000000, 0x60100000});
    maps["esp32p4"] =
        unified({0x40000000, 0x4c000000}, {0x4ff00000, 0x4ffa0000}, p4Rom, p4Rom, {0x50108000, 0x50110000});
    maps["esp32s31"] =
        unified({0x40000000, 0x54000000}, {0x2f000000, 0x2f080000}, s31Rom, s31Rom, {0x2e000000, 0x2e008000}, {});
    return maps;
}

} // namespace

QStringList memoryTypesAt(const Chip &chip, quint32 address)
{
    constexpr quint32 paddingEnd = 0x10000;
    if (address < paddingEnd)
        return {"PADDING"};
    static const QHash<QString, Regions> maps = allMaps();
    QStringList types;
    for (const Region &region : maps.value(chip.target)) {
        if (region.start <= address && address < region.end)
            types << region.name;
    }
    return types;
}

QStringList flashModeNames()
{
    return {"qio", "qout", "dio", "dout"};
}

QString flashFrequencyName(const Chip &chip, quint8 code)
{
    // The names of the codes 0, 1, 2 and 15.
    const QString target = chip.target;
    QStringList names{"40m", "26m", "20m", "80m"};
    if (target == "esp32c2")
        names = {"30m", "20m", "15m", "60m"};
    else if (target.startsWith("esp32h"))
        names = {"24m", "16m", "12m", "48m"};
    else if (target == "esp32c6")
        names = {"80m", "", "20m", ""};
    else if (target == "esp32c5" || target == "esp32c61" || target == "esp32s31")
        names[1].clear();
    return code == 15 ? names.last() : names.first(3).value(code);
}

} // namespace esparted
