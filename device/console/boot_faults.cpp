#include "device/console/boot_faults.h"

#include "model/support/tr.h"

#include <QRegularExpression>

namespace esparted {

std::optional<BootFault> bootFaultIn(const QString &line)
{
    struct Sign {
        const char *code;
        QRegularExpression pattern;
        QString (*explain)();
    };
    // Each is anchored or tagged, so that an app's own words do not pass for it.
    static const std::array signs{
        Sign{"invalid-header", QRegularExpression("^(invalid header: 0x[0-9a-f]{8}|flash read err, 1000)"),
             [] {
                 return Tr::tr("The ROM finds no bootloader (\"invalid header\"). It is missing, at the wrong offset "
                               "for this chip, or the flash cannot be read.");
             }},
        Sign{"bootloader-damaged", QRegularExpression("^(csum err:0x|Checksum failure. Calculated 0x)"),
             [] { return Tr::tr("The ROM refuses the bootloader, whose checksum is wrong. Write it again."); }},
        Sign{"table-exceeds-header", QRegularExpression(R"(^E \(\d+\) flash_parts: .* exceeds flash chip size)"),
             [] {
                 return Tr::tr("The partition table ends past the flash size in the bootloader's header. Make the "
                               "table smaller, or raise that size.");
             }},
        Sign{"table-damaged", QRegularExpression(R"(^E \(\d+\) boot: load partition table error)"),
             [] {
                 return Tr::tr("The bootloader refuses the partition table. It is damaged, at another offset, or has "
                               "an MD5 record that an old bootloader does not know.");
             }},
        Sign{"no-bootable-app", QRegularExpression(R"(^E \(\d+\) boot: No bootable app partitions)"),
             [] {
                 return Tr::tr("The bootloader finds no bootable app. The table has no app slot, or each slot is "
                               "empty, damaged or built for another chip.");
             }},
        Sign{"flash-too-small", QRegularExpression(R"(^E \(\d+\) spi_flash: Detected size\(\d+k\) smaller than)"),
             [] { return Tr::tr("The firmware was built for a larger flash than this board has."); }},
        Sign{"brown-out",
             QRegularExpression(R"((^|E (\(\d+\) )?BOD: )Brownout detector was triggered|rst:0x\w+ \(\w*BROWN_?OUT)"),
             [] {
                 return Tr::tr("The supply voltage dropped (brown-out). Use a shorter cable, another USB port or a "
                               "stronger supply.");
             }},
        Sign{"crash",
             // Only the first does not begin with a line end of its own.
             QRegularExpression(R"(Guru Meditation Error: Core|^(abort\(\) was called at PC|assert failed: |)"
                                R"(CPU halted\.|E \(\d+\) task_wdt: Aborting\.|)"
                                R"(Fatal exception \(\d+\)|\*\*\*ERROR\*\*\* A stack overflow in task))"),
             [] { return Tr::tr("The firmware crashes. The lines before the crash may say why."); }}};
    for (const Sign &sign : signs) {
        if (sign.pattern.match(line).hasMatch())
            return BootFault{sign.code, sign.explain()};
    }
    return {};
}

} // namespace esparted
