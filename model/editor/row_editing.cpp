#include "model/editor/row_editing.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_edit.h"
#include "model/table/csv/csv_reader.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/layout/layout_commands.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

int indexBefore(const Layout &layout, qint64 address)
{
    return static_cast<int>(std::ranges::count_if(layout.partitions,
                                                  [&](const Partition &other) { return other.offset < address; })) -
           1;
}

std::optional<Range> gapThatHolds(const Layout &layout, const Partition &partition, qint64 from)
{
    for (const Range &gap : layout.gaps()) {
        if (gap.offset >= from && alignUp(gap.offset, partition.offsetAlignment()) + partition.size <= gap.end())
            return gap;
    }
    return std::nullopt;
}

/// Free space comes first, since then no other partition has to move.
Layout withAdded(const Layout &layout, const Partition &partition, int afterId)
{
    const int after = layout.indexOf(afterId);
    std::optional<Range> gap = gapThatHolds(layout, partition, after < 0 ? 0 : layout.partitions[after].end());
    if (!gap)
        gap = gapThatHolds(layout, partition, 0);
    const int last = static_cast<int>(layout.partitions.size()) - 1;
    return withInserted(layout, partition, gap ? indexBefore(layout, gap->offset) : after < 0 ? last : after);
}

Layout withPasted(const Layout &layout, const Partition &partition, int afterId)
{
    const bool ownPlaceIsFree = std::ranges::any_of(layout.gaps(), [&](const Range &gap) {
        return gap.offset <= partition.offset && partition.end() <= gap.end();
    });
    if (!ownPlaceIsFree || partition.offset % partition.offsetAlignment() != 0)
        return withAdded(layout, partition, afterId);
    Layout pinned = layout;
    pinned.floating.clear();
    Layout result = withInserted(pinned, partition, indexBefore(layout, partition.offset));
    result.partitions[result.indexOf(0)].offset = partition.offset;
    return result;
}

/// Adds them one by one, each after the last, as one step.
void addAll(Document &document, const QString &label, const Partitions &partitions,
            Layout (*add)(const Layout &, const Partition &, int))
{
    Design design = document.design();
    int afterId = document.currentId();
    for (const Partition &partition : partitions) {
        Layout layout = layoutOf(readTable(design));
        layout.floors = document.floors();
        design = withPartitions(design, add(layout, partition, afterId).partitions);
        afterId = design.text.lastId;
    }
    document.change(label, design);
    document.setCurrentId(afterId);
}

Partitions rowsWithIds(const Table &table, const QList<int> &rowIds)
{
    Partitions rows = table.partitions();
    rows.removeIf([&](const Partition &partition) { return !rowIds.contains(partition.id); });
    return rows;
}

} // namespace

void addPartition(Document &document, const Partition &wanted)
{
    addAll(document, Tr::tr("Add partition"), {wanted}, withAdded);
}

void duplicateRows(Document &document, const QList<int> &rowIds)
{
    addAll(document, Tr::tr("Duplicate"), rowsWithIds(document.table(), rowIds), withAdded);
}

void removeRows(Document &document, const QList<int> &rowIds)
{
    if (rowIds.isEmpty())
        return;
    Partitions rest = document.table().partitions();
    const qsizetype first = document.table().indexOf(rowIds.first());
    rest.removeIf([&](const Partition &partition) { return rowIds.contains(partition.id); });
    document.change(Tr::tr("Remove"), withPartitions(document.design(), rest));
    document.setCurrentId(rest.value(qMin(first, rest.size() - 1)).id);
}

QString copiedRows(const Document &document, const QList<int> &rowIds)
{
    QString text;
    for (const Row &row : document.table().rows) {
        if (rowIds.contains(row.partition.id))
            text += (row.readable ? csvRow(row.partition, document.design().settings.extraSubtypes)
                                  : row.cells.join(", ")) +
                    '\n';
    }
    return text;
}

void pasteRows(Document &document, const QString &csv)
{
    if (csv.size() > maxTextBytes || csv.count('\n') > maxTableLines)
        throw Failure(Failure::Invalid, Tr::tr("The clipboard does not hold partition rows."));
    const Table pasted = readTable({retyped({}, csv), document.design().settings});
    if (pasted.hasErrors())
        throw Failure(Failure::Invalid, Tr::tr("The clipboard does not hold partition rows."),
                      pasted.diagnostics.first().message);
    if (pasted.rows.isEmpty())
        throw Failure(Failure::Invalid, Tr::tr("The clipboard does not hold partition rows."));
    addAll(document, Tr::tr("Paste"), layoutOf(pasted).partitions, withPasted);
}

QString shrinkNotice(const Partitions &before, const Partitions &after)
{
    QStringList shrunk;
    for (const Partition &now : after) {
        const auto was = std::ranges::find(before, now.id, &Partition::id);
        if (was != before.end() && now.size < was->size)
            shrunk << Tr::tr("'%1' from %2 to %3")
                          .arg(plainText(now.name), sizeInKilobytes(was->size), sizeInKilobytes(now.size));
    }
    return shrunk.isEmpty() ? QString()
                            : Tr::tr("The flash was full, so these became smaller: %1.").arg(shrunk.join(", "));
}

QList<PartitionTemplate> partitionTemplates(const Table &table)
{
    const Partitions present = table.partitions();
    const auto slot = std::ranges::find_if(present, &Partition::isOtaSlot);
    const qint64 slotSize = slot == present.end() ? MB : slot->size;
    const auto data = [](const QString &name, quint8 subtype, qint64 size, quint32 flags = 0) {
        return Partition{name, type::data, subtype, 0, size, flags};
    };
    return {
        {Tr::tr("OTA app slot"), {slot == present.end() ? "ota_0" : slot->name, type::app, subtype::ota0, 0, slotSize}},
        {Tr::tr("Factory app"), {"factory", type::app, subtype::factory, 0, MB}},
        {"LittleFS", data("storage", subtype::littlefs, 256 * KB)},
        {"SPIFFS", data("spiffs", subtype::spiffs, 256 * KB)},
        {"FAT", data("ffat", subtype::fat, 576 * KB)},
        {Tr::tr("Settings (NVS)"), data("nvs", subtype::nvs, 24 * KB)},
        {Tr::tr("OTA data"), data("otadata", subtype::otadata, otadataSize)},
        {Tr::tr("Core dump"), data("coredump", subtype::coredump, 64 * KB)},
        {Tr::tr("NVS keys"), data("nvs_key", subtype::nvsKeys, sectorSize, encryptedFlag)},
        {Tr::tr("Other data"), data("data", subtype::undefined, 64 * KB)},
    };
}

} // namespace esparted
