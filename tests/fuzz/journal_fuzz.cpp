#include "device/journal/journal.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {

void journal(const QByteArray &bytes)
{
    Journal parsed;
    if (!succeeds([&] { parsed = parseJournal(bytes); }))
        return;
    for (const SectorChange &sector : std::as_const(parsed.sectors))
        expect(sector.offset >= 0 && sector.offset + sectorSize <= parsed.flashSize, "each sector is inside the flash");
    for (const UntouchedRange &each : std::as_const(parsed.untouched))
        expect(each.range.end() <= parsed.flashSize, "each untouched range is inside the flash");
    // A time zone can carry the date out of the years that ISO 8601 writes, and the text is then refused.
    succeeds([&] { expect(parseJournal(encodeJournal(parsed)).sectors == parsed.sectors, "sectors survive saving"); });
}

} // namespace esparted::fuzz
