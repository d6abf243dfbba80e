#include "device/board/rescue/row_builder.h"

#include "device/board/inspect.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/layout/layout.h"

#include <algorithm>

namespace esparted {
namespace {

constexpr qint64 usualNvsSize = 24 * KB;
constexpr qint64 usualSlotSize = MB;

Partition dataRow(const QString &name, quint8 subtype, Range range)
{
    return {name, type::data, subtype, range.offset, range.size};
}

QList<Field> everyPlaceField()
{
    return {Field::Name, Field::Subtype, Field::Offset, Field::Size};
}

} // namespace

RescuedRow &RowBuilder::addRow(Partition partition, const QString &evidence, const QList<Field> &guessed)
{
    partition.name = unusedName(partition.name, m_table.partitions());
    const auto later = std::ranges::find_if(
        m_table.rows, [&](const RescuedRow &row) { return row.partition.offset > partition.offset; });
    return *m_table.rows.insert(later, {partition, evidence, guessed});
}

RescuedRow &RowBuilder::rowAt(qint64 offset)
{
    return *std::ranges::find_if(m_table.rows,
                                 [&](const RescuedRow &row) { return row.partition.range().contains(offset); });
}

Ranges RowBuilder::freeRanges() const
{
    Ranges taken = m_evidence.unrecognised({});
    for (const RescuedRow &row : m_table.rows)
        taken << row.partition.range();
    const qint64 start = m_evidence.settings.firstFreeOffset();
    return without({{start, qMax<qint64>(0, m_evidence.settings.flashEnd() - start)}}, taken);
}

qint64 RowBuilder::roomAfter(qint64 address) const
{
    const Ranges free = freeRanges();
    const auto found = std::ranges::find(free, address, &Range::offset);
    return found == free.end() ? 0 : found->size;
}

qint64 RowBuilder::roomBefore(qint64 address) const
{
    const Ranges free = freeRanges();
    const auto found = std::ranges::find(free, address, &Range::end);
    return found == free.end() ? 0 : found->size;
}

void RowBuilder::addFileSystem(const FoundContents &found)
{
    const QString id = found.format->id();
    const quint8 kind = id == "fat" ? subtype::fat : id == "spiffs" ? subtype::spiffs : subtype::littlefs;
    addRow(dataRow("storage", kind, found.range), describeFind(found), {Field::Name, Field::Subtype});
}

/// With one record, either sector can be the one that holds it. The bootloader reads both alike.
void RowBuilder::addOtadata(const FoundContents &found)
{
    Range range{found.range.offset, otadataSize};
    const bool isWhole = found.range.size == otadataSize;
    const Partitions rows = m_table.partitions();
    const bool isBlocked = range.end() > m_evidence.settings.flashEnd() ||
                           std::ranges::any_of(rows, [&](const Partition &row) { return row.range().overlaps(range); });
    if (!isWhole && roomAfter(found.range.end()) == 0 && roomBefore(range.offset) > 0)
        range.offset -= sectorSize;
    else if (isBlocked)
        return;
    addRow(dataRow("otadata", subtype::otadata, range), describeFind(found),
           isWhole ? QList{Field::Name} : QList{Field::Name, Field::Offset});
}

void RowBuilder::giveNvsItsFreePage(const FoundContents &found)
{
    const qint64 before = roomBefore(found.range.offset);
    const qint64 after = roomAfter(found.range.end());
    const bool isFull = found.nvsPages * sectorSize == found.range.size;
    const bool followsTable = found.range.offset - before == m_evidence.settings.firstFreeOffset();
    Partition &row = rowAt(found.range.offset).partition;
    if (isFull && before > 0 && (after == 0 || (found.hasWrapped && followsTable && before == sectorSize))) {
        row.offset -= sectorSize;
        row.size += sectorSize;
    } else if (isFull && after > 0) {
        row.size += sectorSize;
    }
}

void RowBuilder::growNvs()
{
    for (RescuedRow &rescued : m_table.rows) {
        Partition &row = rescued.partition;
        if (!row.isData(subtype::nvs) || !rescued.guessed.contains(Field::Size))
            continue;
        row.size += qBound<qint64>(0, usualNvsSize - row.size, roomAfter(row.end()));
        const qint64 earlier = qBound<qint64>(0, minWritableNvsSize - row.size, roomBefore(row.offset));
        row.offset -= earlier;
        row.size += earlier;
        if (row.size < minWritableNvsSize)
            row.flags = readOnlyFlag;
    }
}

void RowBuilder::addData(const QList<FoundContents> &contents)
{
    QList<FoundContents> otadata;
    for (const FoundContents &found : contents) {
        if (found.kind == FoundContents::FileSystem)
            addFileSystem(found);
        else if (found.kind == FoundContents::PhyData)
            addRow(dataRow("phy_init", subtype::phy, found.range), describeFind(found), {Field::Name});
        else if (found.kind == FoundContents::Nvs)
            addRow(dataRow("nvs", subtype::nvs, found.range), describeFind(found), {Field::Name, Field::Size});
        else if (found.kind == FoundContents::Otadata)
            otadata << found;
    }
    if (!otadata.isEmpty() && !BootSlots(m_table.partitions()).otadata())
        addOtadata(std::ranges::max(otadata, {}, [](const FoundContents &found) { return found.range.size; }));
    for (const FoundContents &found : contents) {
        if (found.kind == FoundContents::Nvs)
            giveNvsItsFreePage(found);
    }
}

/// One row for all such bytes between two others. What follows an app without a gap is the tail of an older app.
void RowBuilder::addUnrecognised()
{
    Ranges taken;
    for (const RescuedRow &row : std::as_const(m_table.rows))
        taken << row.partition.range();
    const Range reach{0, m_evidence.settings.flashEnd()};
    const Ranges used = m_evidence.unrecognised({});
    for (const Range &gap : without({reach}, taken)) {
        Ranges inside = without(used, without(used, {gap}));
        if (!inside.isEmpty() && gap.offset > 0 && inside.first().offset == gap.offset &&
            rowAt(gap.offset - 1).partition.isApp())
            rowAt(gap.offset - 1).partition.size += inside.takeFirst().size;
        if (inside.isEmpty())
            continue;
        const Range range{inside.first().offset, inside.last().end() - inside.first().offset};
        addRow(dataRow("unknown", subtype::undefined, range), Tr::tr("Bytes of no known format."), everyPlaceField());
    }
}

/// Firmware expects both, and they stay erased until it first writes to them.
void RowBuilder::addMissingRows(qint64 firstApp, bool needsOtadata)
{
    const QString evidence = Tr::tr("The flash is erased there.");
    const auto earlyRoom = [&](qint64 size) {
        const Ranges free = freeRanges();
        const auto found =
            std::ranges::find_if(free, [&](Range range) { return range.end() <= firstApp && range.size >= size; });
        return found == free.end() ? std::nullopt : std::optional(*found);
    };
    const Partitions rows = m_table.partitions();
    const bool hasNvs = std::ranges::any_of(rows, [](const Partition &row) { return row.isData(subtype::nvs); });
    if (const std::optional<Range> room = earlyRoom(minWritableNvsSize); room && !hasNvs)
        addRow(dataRow("nvs", subtype::nvs, {room->offset, minWritableNvsSize}), evidence, everyPlaceField());
    if (const std::optional<Range> room = earlyRoom(otadataSize); room && needsOtadata) {
        addRow(dataRow("otadata", subtype::otadata, {room->end() - otadataSize, otadataSize}), evidence,
               everyPlaceField());
    }
}

/// Nothing in an app tells its slot's subtype, but OTA slots are of one size, and otadata shows who wrote it.
bool RowBuilder::startsWithFactoryApp(const QList<qint64> &apps)
{
    const OtaEntries entries = readOtaEntries(m_evidence.reader, BootSlots(m_table.partitions()));
    // Without a factory app, the bootloader would have written a record at its first start.
    if (std::ranges::none_of(entries, &OtaEntry::isWritten) || apps.size() > 2)
        return true;
    if (apps.size() == 1)
        return false;
    const auto roomOf = [this](qint64 app) {
        const Partition row = rowAt(app).partition;
        return row.size + roomAfter(row.end());
    };
    if (roomOf(apps[0]) < rowAt(apps[1]).partition.size)
        return true;
    // An app in ota_0 selects ota_1 with the number 2, so an app that wrote 1 ran from the factory slot.
    const bool isFirstUpdate =
        entries[0].sequence == 1 && entries[0].state != OtaEntry::Valid && !entries[1].isWritten();
    return isFirstUpdate && roomOf(apps[1]) >= 2 * (apps[1] - apps[0]);
}

void RowBuilder::numberSlots(const QList<qint64> &apps)
{
    const bool hasFactory = startsWithFactoryApp(apps);
    qint64 otaSize = 0;
    for (qsizetype index = 0; index < apps.size(); ++index) {
        const qsizetype number = hasFactory ? index - 1 : index;
        Partition &row = rowAt(apps[index]).partition;
        row.subtype = number < 0 ? subtype::factory : static_cast<quint8>(subtype::ota0 + number);
        row.name = number < 0 ? QString("factory") : QString("ota_%1").arg(number);
        const qint64 room = qMin(row.size + roomAfter(row.end()), qMax(row.size, appAddressLimit));
        const bool isLastOfAll = &row == &m_table.rows.last().partition;
        const qint64 usual = isLastOfAll ? qMax(usualSlotSize, alignUp(row.size, appAlignment)) : room;
        row.size = qMin(room, otaSize >= row.size ? otaSize : usual);
        otaSize = number == 0 ? row.size : otaSize;
    }
    const OtaEntries entries = readOtaEntries(m_evidence.reader, BootSlots(m_table.partitions()));
    if (apps.size() > 1 && std::ranges::any_of(entries, &OtaEntry::isWritten)) {
        m_table.notes << Tr::tr("The slots' subtypes are guesses, and decide which app boots. If another one ran "
                                "before, make that one boot ('boot-slot').");
    }
}

void RowBuilder::buildFrom(const QList<FoundContents> &contents)
{
    QList<qint64> apps;
    for (const FoundContents &found : contents) {
        if (found.kind != FoundContents::App || found.range.offset % appAlignment != 0)
            continue;
        apps << found.range.offset;
        addRow({"app", type::app, subtype::factory, found.range.offset, found.range.size}, describeFind(found),
               {Field::Name, Field::Subtype, Field::Size});
    }
    addData(contents);
    if (m_table.rows.isEmpty())
        return;
    addUnrecognised();
    if (!apps.isEmpty())
        addMissingRows(apps.first(), apps.size() > 1 && !BootSlots(m_table.partitions()).otadata());
    growNvs();
    if (!apps.isEmpty())
        numberSlots(apps);
}

} // namespace esparted
