#include "device/board/rescue/evidence.h"

#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

Ranges Evidence::unrecognised(const QList<FoundContents> &contents) const
{
    Ranges known;
    for (const FoundContents &found : contents)
        known << found.range;
    for (const qint64 offset : scan.tables)
        known << sectorAt(offset);
    return without(scan.used, known);
}

QString describeFind(const FoundContents &found)
{
    const QString start = hexText(found.range.offset);
    const QString size = sizeForPeople(found.range.size);
    switch (found.kind) {
    case FoundContents::Nvs:
        return Tr::tr("NVS pages in use between %1 and %2: %3.")
            .arg(start, hexText(found.range.end()), QString::number(found.nvsPages));
    case FoundContents::Otadata:
        return Tr::tr("The record at %1 selects an OTA slot.").arg(start);
    case FoundContents::FileSystem:
        return Tr::tr("The %1 at %2 gives its size as %3.").arg(found.name(), start, size);
    case FoundContents::App:
        if (!found.image)
            return Tr::tr("A damaged app starts at %1.").arg(start);
        break;
    case FoundContents::PhyData:
        break;
    }
    return Tr::tr("The %1 at %2 takes %3.").arg(found.name(), start, size);
}

} // namespace esparted
