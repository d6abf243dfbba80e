#include "device/plan/unallocated.h"

#include "device/board/unlisted.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

PlanStep unallocatedStep(PlanStep::Fate fate, Range range, const QString &sentence)
{
    const Partition row{.name = unallocatedName, .offset = range.offset, .size = range.size};
    return {fate, unallocatedName, row, std::nullopt, sentence};
}

qint64 endOfLast(const Partitions &partitions)
{
    return partitions.isEmpty() ? 0 : std::ranges::max(partitions, {}, &Partition::end).end();
}

void planUnlisted(const BoardInfo &info, const Partitions &wanted, const Unlisted &found, Plan &plan)
{
    const QString place = hexText(found.range.offset);
    const auto overlaps = [&](const Partition &partition) { return partition.range().overlaps(found.range); };
    const auto holds = [&](const Partition &partition) {
        return intersection(partition.range(), found.range) == found.range;
    };
    // NVS can begin with erased pages, so the partition that holds all of it may well be its own.
    if (info.tableState != TableState::Ok && found.format == "NVS" && std::ranges::any_of(wanted, holds))
        return;
    const QString remedy = Tr::tr("To keep it, first apply a table with a row that starts there (MicroPython's is "
                                  "named vfs). It can then move like any other.");
    if (std::ranges::any_of(wanted, overlaps)) {
        const QString sentence = Tr::tr("The %1 at %2, outside the table, is lost: a partition overlaps it.");
        plan.steps << unallocatedStep(PlanStep::Lost, found.range, sentence.arg(found.format, place) + ' ' + remedy);
        return;
    }
    const bool losesItsPlace =
        found.range.offset == endOfLast(info.table.partitions) && found.range.offset != endOfLast(wanted);
    // One that fills the rest of the flash is MicroPython's, which would format another in its place.
    if (losesItsPlace && found.range.end() == info.flashSize) {
        const QString sentence = Tr::tr("The %1 at %2, outside the table, is lost: firmware such as MicroPython looks "
                                        "for it right after the last partition.");
        plan.steps << unallocatedStep(PlanStep::Lost, found.range, sentence.arg(found.format, place) + ' ' + remedy);
        return;
    }
    plan.steps << unallocatedStep(PlanStep::Kept, found.range,
                                  Tr::tr("The %1 at %2, outside the table, stays as it is.").arg(found.format, place));
    if (losesItsPlace) {
        plan.warnings << Tr::tr("Firmware such as MicroPython looks for its files after the last partition, and would "
                                "no longer find those at %1. Give them a partition at that address.")
                             .arg(place);
    }
}

} // namespace

void planUnallocated(FlashView &flash, const BoardInfo &info, const Partitions &wanted, const QList<Unlisted> &unlisted,
                     const Ranges &adopted, Plan &plan)
{
    Ranges explained = adopted;
    for (const Unlisted &found : unlisted) {
        planUnlisted(info, wanted, found, plan);
        explained << found.range;
    }
    // Without a table nothing is erased.
    if (info.tableState != TableState::Ok)
        return;
    Ranges claimed;
    for (const Partition &partition : wanted)
        claimed << partition.range();
    const Ranges gaps = without(unallocatedRanges(info, info.flashSize), explained);
    for (const Range &taken : without(gaps, without(gaps, claimed))) {
        if (flash.isBlank(taken))
            continue;
        const QString sentence = Tr::tr("Bytes of no known format between %1 and %2, outside the table, are lost.");
        plan.steps << unallocatedStep(PlanStep::Lost, taken, sentence.arg(hexText(taken.offset), hexText(taken.end())));
    }
}

} // namespace esparted
