#include "device/plan/layout_planner.h"

#include "device/board/unlisted.h"
#include "device/plan/boot_choice.h"
#include "device/plan/carry.h"
#include "device/plan/layout_guards.h"
#include "device/plan/matching.h"
#include "device/plan/unallocated.h"
#include "model/contents/otadata.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

/// What changes in a row other than its place, to follow the sentence on its contents.
QString rowChanges(const Partition &before, const Partition &after)
{
    QString text;
    if (before.storedName() != after.storedName())
        text = sentences(
            text, Tr::tr("It is renamed from '%1', which firmware may still look for.").arg(plainText(before.name)));
    if (before.type != after.type || before.subtype != after.subtype)
        text = sentences(
            text, Tr::tr("It becomes %1.").arg(typeName(after.type) + '/' + subtypeName(after.type, after.subtype)));
    if (before.flags != after.flags)
        text = sentences(text, Tr::tr("Its flags change."));
    return text;
}

class LayoutPlanner {
public:
    LayoutPlanner(Planner &planner, const LayoutWish &wish)
        : m_planner(planner), m_flash(planner.flash()), m_info(planner.info()), m_wish(wish),
          m_hasTable(m_info.tableState == TableState::Ok), m_movesData(m_hasTable && !wish.tableOnly)
    {
    }

    void plan()
    {
        m_planner.progress().begin(Tr::tr("Looking for data outside the table"));
        m_unlisted = findUnlisted(m_flash, m_info);
        const Partitions &present = m_info.table.partitions;
        const auto matches = matchPartitions(present, m_wish.wanted, m_wish.matchById);
        m_planner.progress().begin(Tr::tr("Planning"));
        for (qsizetype index = 0; index < m_wish.wanted.size(); ++index) {
            if (matches.contains(index))
                planPair(present[matches[index]], m_wish.wanted[index]);
            else
                planNew(m_wish.wanted[index]);
        }
        for (qsizetype index = 0; index < present.size(); ++index) {
            if (!matches.values().contains(index))
                planRemoval(present[index]);
        }
        planUnallocated(m_flash, m_info, m_wish.wanted, m_unlisted, m_adopted, m_plan);
        planBoot();
        m_planner.progress().begin(Tr::tr("Planning"));
        stage();
    }

private:
    /// A damaged table can list flash that is not there, or that is the bootloader's.
    Range dataArea(const Partition &partition) const
    {
        const qint64 start = m_info.tableOffset + sectorSize;
        return intersection(partition.range(), {start, m_info.flashSize - start});
    }

    void clear(const Partition &partition) { m_cleared << dataArea(partition); }

    void planPair(const Partition &before, const Partition &after, const QString &lossName = {})
    {
        PlanStep step{PlanStep::Kept, lossName.isEmpty() ? before.name : lossName, before, after};
        if (before.range() == after.range() || after.isPrimary()) {
            const QString changes = rowChanges(before, after);
            step.sentence = sentences(
                (changes.isEmpty() ? Tr::tr("'%1' stays as it is.") : Tr::tr("'%1' keeps its place and contents."))
                    .arg(plainText(after.name)),
                changes);
            m_untouched << after.range();
            m_plan.steps << step;
            return;
        }
        Partition source = before;
        source.size = intersection(before.range(), {0, m_info.flashSize}).size;
        Carry carry = (m_movesData ? carryContents : leaveContents)(m_planner, source, after);
        step.fate = carry.fate;
        step.sentence = sentences(carry.sentence, carry.fate == PlanStep::Lost ? QString() : rowChanges(before, after));
        m_plan.steps << step;
        clear(before);
        clear(after);
        if (!m_movesData && carry.fate != PlanStep::Lost) {
            // A rollback must notice when the firmware has come to rely on the room that this adds.
            for (const Range &added : without({dataArea(after)}, {before.range()}))
                m_reliedOn.append({UntouchedRange::Resized, added});
        }
        // NVS is small and often written, so it goes into the backup and stays open to a rollback.
        if (carry.extent && carry.extent->staysInPlace() && !before.isData(subtype::nvs))
            keepInPlace(carry.extent->to);
        else if (carry.extent)
            m_extents << *carry.extent;
    }

    /// Up to its last used sector, so that it is never read. Its erased tail joins the sectors of the change.
    void keepInPlace(Range range)
    {
        const Ranges used = m_flash.usedSectors(range);
        if (used.isEmpty())
            return;
        range.size = qMin(range.end(), used.last().end()) - range.offset;
        m_untouched << range;
        m_reliedOn.append({UntouchedRange::Resized, range});
    }

    void planNew(const Partition &after)
    {
        const QString name = plainText(after.name);
        const auto found =
            std::ranges::find(m_unlisted, after.offset, [](const Unlisted &s) { return s.range.offset; });
        if (found != m_unlisted.end() && !after.isApp() && !after.isData(subtype::otadata)) {
            adopt(m_unlisted.takeAt(found - m_unlisted.begin()), after);
        } else if (after.isPrimary() || (!m_movesData && !m_flash.isBlank(after.range()))) {
            m_plan.steps << PlanStep{PlanStep::Created, after.name, std::nullopt, after,
                                     Tr::tr("'%1' is added over the bytes that are at %2, which stay as they are.")
                                         .arg(name, hexText(after.offset))};
        } else {
            m_plan.steps << PlanStep{PlanStep::Created, after.name, std::nullopt, after,
                                     Tr::tr("'%1' is created, empty, with %2 at %3.")
                                         .arg(name, sizeForPeople(after.size), hexText(after.offset))};
            clear(after);
        }
    }

    /// A new row that starts where a file system outside the table does gives it a name.
    void adopt(const Unlisted &found, const Partition &after)
    {
        Partition before = after;
        before.id = 0;
        before.size = found.range.size;
        // NVS does not record where it ends. Its span is its used pages and one more, which may be a neighbour's.
        if (found.format == "NVS" && after.size >= found.range.size - sectorSize)
            before.size = m_hasTable ? qMin(after.size, before.size) : after.size;
        m_adopted << before.range();
        planPair(before, after, unallocatedName);
        PlanStep &step = m_plan.steps.last();
        if (step.fate == PlanStep::Kept) {
            step.sentence = Tr::tr("'%1' takes over the %2 that is already at %3.")
                                .arg(plainText(after.name), found.format, hexText(after.offset));
        }
    }

    void planRemoval(const Partition &before)
    {
        const bool isEmpty = before.isPrimary() || m_flash.isBlank(dataArea(before));
        const QString sentence = before.isPrimary() ? Tr::tr("The row '%1' is removed; what it describes stays.")
                                 : isEmpty          ? Tr::tr("'%1' is empty, and is removed.")
                                           : Tr::tr("The contents of '%1' are lost: it is not in the new table.");
        m_plan.steps << PlanStep{isEmpty ? PlanStep::Removed : PlanStep::Lost, before.name, before, std::nullopt,
                                 sentence.arg(plainText(before.name))};
        if (!before.isPrimary())
            clear(before);
    }

    void planBoot()
    {
        const BootChoice choice = chooseBoot(m_flash, m_info, m_plan.steps, m_wish.wanted, m_movesData);
        if (const std::optional<Partition> otadata = BootSlots(m_info.table.partitions).otadata())
            m_reliedOn.append({UntouchedRange::Data, dataArea(*otadata)});
        if (!choice.warning.isEmpty())
            m_plan.warnings << choice.warning;
        const auto step = std::ranges::find_if(
            m_plan.steps, [](const PlanStep &each) { return each.after && each.after->isData(subtype::otadata); });
        if (choice.otadata) {
            const Range range{step->after->offset, otadataSize};
            m_extents.removeIf([&](const Extent &extent) { return extent.to.overlaps(range); });
            m_reliedOn.removeIf([&](const UntouchedRange &each) { return each.range.overlaps(range); });
            m_extents << Extent{range, std::nullopt, *choice.otadata};
            m_untouched = without(m_untouched, {range});
            m_cleared << range;
            step->sentence = Tr::tr("'%1' is written anew at %2, so that the same app boots.")
                                 .arg(plainText(step->after->name), hexText(range.offset));
        } else if (choice.startsAnotherApp && step != m_plan.steps.end() && step->fate != PlanStep::Lost) {
            step->fate = PlanStep::Lost;
            step->sentence = Tr::tr("The choice of app in '%1' is lost. To keep it, number the slots from ota_0 "
                                    "without gaps, and apply the whole layout.")
                                 .arg(plainText(step->name));
        } else if (choice.startsAnotherApp && step == m_plan.steps.end()) {
            const QString name = m_info.partitionWithId(m_info.bootId)->name;
            m_plan.steps << PlanStep{PlanStep::Lost, name, std::nullopt, std::nullopt,
                                     Tr::tr("'%1' is no longer the app that boots.").arg(plainText(name))};
        } else if (step != m_plan.steps.end() && step->fate == PlanStep::Kept && renumbersSlots()) {
            // A choice made under the new numbers means another slot under the old, so a rollback must restore this
            // too.
            m_backedUp << step->after->range();
            m_extents << Extent{step->after->range(), step->after->offset};
        }
    }

    bool renumbersSlots() const
    {
        const auto slotOf = [](const std::optional<Partition> &row) {
            return row && row->isOtaSlot() ? row->subtype : 0;
        };
        return std::ranges::any_of(m_plan.steps,
                                   [&](const PlanStep &step) { return slotOf(step.before) != slotOf(step.after); });
    }

    void stage()
    {
        const Range table{m_info.tableOffset, tableBytes};
        m_extents << Extent::of(table.offset,
                                encodeTable(m_wish.wanted, m_hasTable ? m_info.table.hasMd5 : m_wish.md5));
        const Ranges vacated = without(m_cleared, m_untouched);
        m_flash.change(Ranges{table} + m_backedUp + (m_movesData ? vacated : Ranges()), m_extents);
        for (const Range &range : m_movesData ? Ranges() : vacated)
            m_reliedOn.append({UntouchedRange::Data, range});
        for (const UntouchedRange &each : std::as_const(m_reliedOn))
            m_planner.relyOn(each.kind, each.range);
        m_planner.guardTable();
        for (const QString &warning : std::as_const(m_plan.warnings))
            m_planner.warn(warning);

        QStringList changed;
        for (const PlanStep &step : std::as_const(m_plan.steps)) {
            m_planner.add(step);
            if (step.fate != PlanStep::Kept)
                changed << plainText(step.name);
        }
        m_planner.describe(ChangeKind::Layout, m_movesData && !changed.isEmpty()
                                                   ? Tr::tr("Repartitioning: %1").arg(changed.join(", "))
                                                   : Tr::tr("A new partition table"));
    }

    Planner &m_planner;
    PlannedFlash &m_flash;
    const BoardInfo m_info;
    const LayoutWish &m_wish;
    bool m_hasTable;
    /// Without a table nothing tells data from leftovers, so only the table is written.
    bool m_movesData;
    QList<Unlisted> m_unlisted;
    Ranges m_cleared;
    Ranges m_untouched;
    Ranges m_backedUp; ///< Unchanged, yet in the journal.
    Ranges m_adopted;
    QList<Extent> m_extents;
    QList<UntouchedRange> m_reliedOn;
    Plan m_plan;
};

} // namespace

void planWish(Planner &planner, const LayoutWish &wish)
{
    requireSafeLayout(planner, wish);
    LayoutPlanner(planner, wish).plan();
}

} // namespace esparted
