#include "device/plan/layout_fit.h"

#include "device/plan/guards.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

std::optional<Misfit> misfitOfRow(const Partition &row, const RowLoad &load)
{
    if (load.leastSize.value_or(0) <= row.size)
        return std::nullopt;
    const qint64 least = alignUp(*load.leastSize, sectorSize);
    // Contents that stay where they are may fill more than a rebuild would allow.
    const bool shrinks = row.size < load.presentSize;
    if (!shrinks && !load.isEdited)
        return std::nullopt;
    const QString message = shrinks ? Tr::tr("What '%1' holds on the board needs %2, but the layout gives it %3.")
                                    : Tr::tr("With its changes, '%1' may not fit: it should have %2, and has %3.");
    return Misfit{.severity = shrinks ? Severity::Error : Severity::Warning,
                  .message = message.arg(plainText(row.name), sizeInKilobytes(least), sizeInKilobytes(row.size)),
                  .rowId = row.id,
                  .rowSize = least};
}

} // namespace

QList<Misfit> findMisfits(const BoardInfo &info, const Partitions &rows, const TableSettings &settings,
                          const QHash<int, RowLoad> &loads)
{
    QList<Misfit> misfits;
    if (rows.isEmpty() || info.flash.isPartitionImage)
        return misfits;
    if (const Chip *chip = info.flash.chip; chip != nullptr && settings.chip != nullptr && chip != settings.chip) {
        misfits.append(
            {.severity = Severity::Warning,
             .message =
                 Tr::tr("The layout is for the %1, but the board is an %2.").arg(settings.chip->name, chip->name),
             .chip = chip});
    }
    const qint64 end = std::ranges::max(rows, {}, &Partition::end).end();
    if (end > info.flashSize && end <= settings.flashEnd()) {
        misfits.append({.message = Tr::tr("The layout ends at %1, but the board has %2 of flash.")
                                       .arg(hexText(end), sizeForPeople(info.flashSize)),
                        .flashSize = info.flashSize});
    }
    if (const QString cause = wrongTablePlace(info, settings.tableOffset);
        !cause.isEmpty() && info.tableState == TableState::Ok)
        misfits.append({.message = cause, .tableOffset = info.otherTableOffset.value_or(info.tableOffset)});
    for (const Partition &row : rows) {
        if (const std::optional<Misfit> misfit = misfitOfRow(row, loads.value(row.id)))
            misfits << *misfit;
    }
    return misfits;
}

} // namespace esparted
