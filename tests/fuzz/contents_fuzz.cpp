#include "model/contents/editing.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {

void contents(const QByteArray &bytes)
{
    const QByteArray partition = bytes + erased(alignUp(bytes.size(), sectorSize) - bytes.size());
    MemorySource source(partition);
    for (const ContentFormat *format : contentFormats()) {
        if (!format->recognise(source))
            continue;
        succeeds([&] { expect(format->usedBytes(source) >= 0, "the use is not negative"); });
        succeeds([&] {
            const std::unique_ptr<Contents> opened = format->open(partition);
            opened->giveUp(opened->damaged());
            const qint64 size = opened->minimumSize();
            expect(opened->rebuild(size).size() == size, "a rebuilt partition has the size asked for");
        });
        succeeds([&] {
            const std::unique_ptr<Contents> opened = format->open(partition);
            ContentEdit edit{.removed = opened->damaged().mid(0, 1), .recursive = true};
            if (format->holdsKeys())
                edit.typedKeys = {{"app/new", QString(900, '7'), "hex2bin"}};
            else
                edit.files = {{"new/file.bin", false, QByteArray(5000, 'x')}};
            applyEdit(*opened, edit);
            opened->giveUp(opened->damaged());
            expect(opened->save().size() == partition.size(), "an edited partition keeps its size");
        });
    }
}

} // namespace esparted::fuzz
