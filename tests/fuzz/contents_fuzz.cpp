#include "model/contents/fat/format.h"
#include "model/contents/littlefs/format.h"
#include "model/contents/nvs/format.h"
#include "model/contents/spiffs/format.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {

void contents(const QByteArray &bytes)
{
    const QByteArray partition = bytes + erased(alignUp(bytes.size(), sectorSize) - bytes.size());
    MemorySource source(partition);
    for (const ContentFormat *format : {&nvs::format(), &littlefs::format(), &spiffs::format(), &fat::format()}) {
        if (!format->recognise(source))
            continue;
        succeeds([&] { expect(format->usedBytes(source) >= 0, "the use is not negative"); });
        succeeds([&] {
            const std::unique_ptr<Contents> opened = format->open(partition);
            const qint64 size = opened->minimumSize();
            expect(opened->rebuild(size).size() == size, "a rebuilt partition has the size asked for");
        });
    }
}

} // namespace esparted::fuzz
