#include "model/table/layout/layout.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_reader.h"
#include "model/table/rules/toolchain.h"

#include <QRegularExpression>

#include <algorithm>

namespace esparted {
namespace {

QString cutToBytes(QString text, qsizetype bytes)
{
    text.truncate(bytes);
    while (text.toUtf8().size() > bytes || (!text.isEmpty() && text.back().isHighSurrogate()))
        text.chop(1);
    return text.trimmed();
}

} // namespace

int Layout::indexOf(int id) const
{
    const auto found = std::ranges::find(partitions, id, &Partition::id);
    return found == partitions.end() ? -1 : static_cast<int>(found - partitions.begin());
}

bool Layout::isAnchored(const Partition &partition) const
{
    const bool atUploadAddress = (partition.isApp() && partition.offset == arduinoAppOffset) ||
                                 (partition.isData(subtype::otadata) && partition.offset == arduinoOtadataOffset);
    return hasImpliedOffset(partition) || (settings.profile == Profile::Arduino && atUploadAddress);
}

bool Layout::hasFixedSize(const Partition &partition)
{
    return hasImpliedSize(partition) || partition.isData(subtype::otadata) || partition.isData(subtype::teeOtadata) ||
           partition.isData(subtype::phy) || partition.isData(subtype::nvsKeys);
}

qint64 Layout::sizeStep(const Partition &partition) const
{
    return partition.isApp() ? settings.appSizeAlignment() : sectorSize;
}

SizeFloor Layout::floorOf(const Partition &partition) const
{
    SizeFloor floor{sizeStep(partition), {}};
    const auto raiseTo = [&floor](const SizeFloor &other) { floor = other.size > floor.size ? other : floor; };
    if (partition.isData(subtype::nvs) && !partition.isReadOnly())
        raiseTo({minWritableNvsSize, Tr::tr("A writable NVS needs 12 KB.")});
    if (partition.isApp() && !partition.isTee() && settings.app && settings.app->size <= partition.size)
        raiseTo({settings.app->size, Tr::tr("The app needs %1.").arg(sizeForPeople(settings.app->size))});
    raiseTo(floors.value(partition.id));
    floor.size = qMin(alignUp(floor.size, sizeStep(partition)), partition.size);
    return floor;
}

qint64 Layout::freeFrom(int index) const
{
    return qMax(settings.firstFreeOffset(), index > 0 ? partitions[index - 1].end() : 0);
}

qint64 Layout::end() const
{
    qint64 last = settings.firstFreeOffset();
    for (const Partition &partition : partitions)
        last = qMax(last, partition.end());
    return last;
}

QList<Range> Layout::gaps() const
{
    QList<Range> found;
    qint64 from = settings.firstFreeOffset();
    const qint64 flashEnd = settings.flashSize.value_or(end());
    const auto addGapBefore = [&](qint64 address) {
        if (qMin(address, flashEnd) > from)
            found.append({from, qMin(address, flashEnd) - from});
    };
    for (const Partition &partition : partitions) {
        addGapBefore(partition.offset);
        from = qMax(from, partition.end());
    }
    addGapBefore(flashEnd);
    return found;
}

bool Layout::pushFrom(int index, qint64 limit)
{
    for (; index < partitions.size(); ++index) {
        Partition &partition = partitions[index];
        if (partition.isPrimary())
            continue;
        const qint64 first = alignUp(freeFrom(index), partition.offsetAlignment());
        if (!isAnchored(partition))
            partition.offset = floating.contains(partition.id) ? first : qMax(partition.offset, first);
        else if (partition.offset < freeFrom(index))
            return false;
    }
    return end() <= limit;
}

Layout visibleLayoutOf(const Table &table)
{
    Layout layout{.settings = table.settings};
    const Range storable{0, addressSpace};
    for (const Row &row : table.rows) {
        if (!row.readable || !storable.contains(row.partition.offset) || !storable.contains(row.partition.size))
            continue;
        layout.partitions.append(row.partition);
        if (row.autoOffset)
            layout.floating.insert(row.partition.id);
    }
    std::ranges::stable_sort(layout.partitions, {}, &Partition::offset);
    return layout;
}

Layout layoutOf(const Table &table)
{
    Layout layout = visibleLayoutOf(table);
    if (layout.partitions.size() != table.rows.size())
        throw Failure(Failure::Invalid, Tr::tr("Some rows cannot be read."), Tr::tr("Correct the marked cells first."));
    return layout;
}

QString unusedName(const QString &wanted, const Partitions &partitions)
{
    QSet<QString> taken;
    for (const Partition &partition : partitions)
        taken.insert(partition.name);
    constexpr qsizetype longest = nameFieldBytes - 1;
    QString name = cutToBytes(wanted, longest);
    static const QRegularExpression numbered(R"(^(.*?)(\d{0,4})$)");
    const QRegularExpressionMatch parts = numbered.match(name);
    for (int number = parts.capturedLength(2) > 0 ? parts.captured(2).toInt() + 1 : 2; taken.contains(name); ++number) {
        const QString suffix = QString::number(number);
        name = cutToBytes(parts.captured(1), longest - suffix.size()) + suffix;
    }
    return name;
}

} // namespace esparted
