#include "device/plan/layout_planner.h"

#include "device/board/unlisted.h"
#include "device/flash/flash_reader.h"
#include "device/plan/boot_choice.h"
#include "device/plan/layout_guards.h"
#include "device/plan/matching.h"
#include "device/plan/overrun.h"
#include "device/plan/row_sentences.h"
#include "device/plan/unallocated.h"
#include "model/contents/otadata.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

class LayoutPlanner {
public:
    LayoutPlanner(Planner &planner, const LayoutWish &wish)
        : m_planner(planner), m_flash(planner.flash()), m_info(planner.info()), m_wish(wish),
          m_movesData(m_info.tableState == TableState::Ok && !wish.tableOnly), m_overruns(m_flash, m_info)
    {
    }

    void plan()
    {
        m_planner.progress().begin(Tr::tr("Looking for data outside the table"));
        QList<Unlisted> unlisted = findUnlisted(m_flash, m_info);
        m_planner.progress().begin(Tr::tr("Planning"));
        MatchHints hints{m_wish.matchById, m_wish.moves, m_planner.overrides().losses, m_movesData};
        const QList<Relocation> relocations = findRelocations(m_info, m_wish, unlisted, hints.moves);
        for (const Relocation &relocation : relocations) {
            hints.takenPresent << relocation.presentRow.value_or(-1);
            hints.takenWanted << relocation.wantedRow.value_or(-1);
        }
        planRows(hints, relocations);

        Partitions claimed = m_wish.wanted;
        for (const Relocation &relocation : relocations) {
            if (!relocation.wantedRow) {
                planRelocation(relocation);
                claimed << relocation.after;
            }
        }
        m_steps += stepsOutsideTable(m_planner, claimed, unlisted, m_explained);
        planCutApps();
        planBoot();
        m_planner.progress().begin(Tr::tr("Planning"));
        stage();
    }

private:
    /// A damaged table can list flash that is not there, or that is the bootloader's.
    Range dataArea(Range range) const
    {
        const qint64 start = m_info.tableOffset + sectorSize;
        return intersection(range, {start, m_info.flashSize - start});
    }

    void clear(Range range) { m_cleared << dataArea(range); }

    void planRows(const MatchHints &hints, const QList<Relocation> &relocations)
    {
        const Partitions &present = m_info.table.partitions;
        const auto matches = matchPartitions(m_info, m_wish.wanted, hints);
        for (qsizetype index = 0; index < m_wish.wanted.size(); ++index) {
            if (matches.contains(index))
                planPair(present[matches[index]], m_wish.wanted[index]);
            else if (const qsizetype relocation = hints.takenWanted.indexOf(index); relocation >= 0)
                planRelocation(relocations[relocation]);
            else
                planNew(m_wish.wanted[index]);
        }
        const QList<qsizetype> continued = matches.values() + hints.takenPresent;
        for (qsizetype index = 0; index < present.size(); ++index) {
            if (!continued.contains(index))
                planRemoval(present[index]);
        }
    }

    CarrySource sourceOf(const Partition &row) const
    {
        CarrySource source{.row = row, .foreignStart = m_overruns.foreignStart(row)};
        source.row.size = intersection(row.range(), {0, m_info.flashSize}).size;
        if (const std::optional<Range> app = m_overruns.appOf(row))
            source.appLength = app->size;
        else if (const AppSlot slot = m_info.apps.value(row.id); slot.image && slot.image->length() <= row.size)
            source.appLength = slot.image->length();
        return source;
    }

    Carry carry(const Partition &before, const Partition &after)
    {
        if (before.range() == after.range() || after.isPrimary()) {
            m_untouched << after.range();
            return {};
        }
        const Carry result = (m_movesData ? carryContents : leaveContents)(m_planner, sourceOf(before), after);
        m_planner.warn(result.warning);
        clear(before.range());
        clear(after.range());
        if (const std::optional<Range> app = m_overruns.appOf(before); app && result.fate != PlanStep::Lost) {
            clear(*app);
            m_explained << *app;
            m_mendedApps << before.id;
        }
        if (!m_movesData && result.fate != PlanStep::Lost) {
            // A rollback must notice when the firmware has come to rely on the room that this adds.
            for (const Range &added : without({dataArea(after.range())}, {before.range()}))
                m_planner.relyOn(UntouchedRange::Resized, added);
        }
        // NVS is small and often written, so it goes into the backup and stays open to a rollback.
        if (result.extent && result.extent->staysInPlace() && !after.isData(subtype::nvs))
            keepInPlace(result.extent->to);
        else if (result.extent)
            m_extents << *result.extent;
        return result;
    }

    /// Up to its last used sector, so that it is never read. Its erased tail joins the sectors of the change.
    void keepInPlace(Range range)
    {
        Ranges used;
        for (Ranges blocks = piecesOf(range, surveyBlock); used.isEmpty() && !blocks.isEmpty();)
            used = m_flash.usedSectors(blocks.takeLast());
        if (used.isEmpty())
            return;
        range.size = qMin(range.end(), used.last().end()) - range.offset;
        m_untouched << range;
        m_planner.relyOn(UntouchedRange::Resized, range);
    }

    void planPair(const Partition &before, const Partition &after)
    {
        const Carry result = carry(before, after);
        m_steps << PlanStep{result.fate, before.name, before, after, rowSentence(before, after, result)};
        const bool isRetyped = before.type != after.type || before.subtype != after.subtype;
        if (isRetyped && result.fate != PlanStep::Lost && !before.isPrimary())
            m_planner.warn(subtypeWarning(after, formatIn(m_flash, sourceOf(before).row)));
    }

    void planRelocation(const Relocation &relocation)
    {
        const Carry result = carry(relocation.before, relocation.after);
        m_explained << relocation.before.range();
        m_steps << PlanStep{result.fate, relocation.before.name, relocation.before, relocation.after,
                            relocationSentence(relocation, result)};
        if (result.fate != PlanStep::Lost) {
            m_planner.warn(relocation.warning);
            m_planner.warn(subtypeWarning(relocation.after, relocation.format));
        }
    }

    void planNew(const Partition &after)
    {
        const QString name = plainText(after.name);
        if (after.isPrimary() || (!m_movesData && !m_flash.isBlank(after.range()))) {
            m_steps << PlanStep{PlanStep::Created, after.name, std::nullopt, after,
                                Tr::tr("'%1' is added over the bytes that are at %2, which stay as they are.")
                                    .arg(name, hexText(after.offset))};
            return;
        }
        m_steps << PlanStep{PlanStep::Created, after.name, std::nullopt, after,
                            Tr::tr("'%1' is created, empty, with %2 at %3.")
                                .arg(name, sizeForPeople(after.size), hexText(after.offset))};
        clear(after.range());
    }

    void planRemoval(const Partition &before)
    {
        const qint64 foreign = m_overruns.foreignStart(before);
        const bool isEmpty =
            before.isPrimary() || m_flash.isBlank(dataArea({before.offset + foreign, before.size - foreign}));
        const auto heir = std::ranges::find_if(m_steps, [&](const PlanStep &step) {
            return step.before && step.after && step.after->storedName() == before.storedName();
        });
        const QString name = plainText(before.name);
        QString sentence;
        if (before.isPrimary()) {
            sentence = Tr::tr("The row '%1' is removed; what it describes stays.").arg(name);
        } else if (heir != m_steps.end()) {
            sentence = (isEmpty ? Tr::tr("'%1' is empty, and makes way for '%2'.")
                                : Tr::tr("The contents of '%1' are lost: those of '%2' take their place."))
                           .arg(name, plainText(heir->name));
        } else {
            sentence = (isEmpty ? Tr::tr("'%1' is empty, and is removed.")
                                : Tr::tr("The contents of '%1' are lost: it is not in the new table."))
                           .arg(name);
        }
        if (!isEmpty && m_movesData && hasNewRowFor(before))
            sentence = sentences(sentence, Tr::tr("To give them a new partition, use --move %1=NAME.").arg(name));
        m_steps << PlanStep{isEmpty ? PlanStep::Removed : PlanStep::Lost, before.name, before, std::nullopt, sentence};
        if (!before.isPrimary())
            clear(before.range());
    }

    bool hasNewRowFor(const Partition &before) const
    {
        return std::ranges::any_of(m_steps, [&](const PlanStep &step) {
            return step.fate == PlanStep::Created &&
                   (before.isApp() ? step.after->isApp() : mayHoldFiles(before) && mayHoldFiles(*step.after));
        });
    }

    /// An app that overruns a slot which stays loses its end when the flash behind the slot changes.
    void planCutApps()
    {
        for (PlanStep &step : m_steps) {
            const std::optional<Range> app =
                step.fate == PlanStep::Kept && step.before ? m_overruns.appOf(*step.before) : std::nullopt;
            if (!app || !m_movesData || without({*app}, without(m_cleared, m_untouched)) == Ranges{*app})
                continue;
            step.fate = PlanStep::Lost;
            step.sentence = Tr::tr("The app in '%1' is longer than its slot, and loses its end. It needs %2.")
                                .arg(plainText(step.name), sizeForPeople(alignUp(app->size, sectorSize)));
        }
    }

    void planBoot()
    {
        const BootChoice choice = chooseBoot(m_flash, m_info, {m_steps, m_wish.wanted, m_mendedApps, m_movesData});
        if (const std::optional<Partition> otadata = BootSlots(m_info.table.partitions).otadata())
            m_planner.relyOn(UntouchedRange::Data, dataArea(otadata->range()));
        m_planner.warn(choice.warning);
        if (choice.bootsNow != 0 && !choice.startsAnotherApp)
            releaseOtadata();
        const auto step = std::ranges::find_if(
            m_steps, [](const PlanStep &each) { return each.after && each.after->isData(subtype::otadata); });
        if (choice.otadata) {
            const Range range{step->after->offset, otadataSize};
            m_extents << Extent::of(range.offset, *choice.otadata);
            m_untouched = without(m_untouched, {range});
            m_cleared << range;
            step->sentence = Tr::tr("'%1' is written anew at %2, so that the same app boots.")
                                 .arg(plainText(step->after->name), hexText(range.offset));
        } else if (choice.startsAnotherApp && step != m_steps.end() && step->fate != PlanStep::Lost) {
            step->fate = PlanStep::Lost;
            step->sentence = Tr::tr("The choice of app in '%1' is lost. To keep it, number the slots from ota_0 "
                                    "without gaps, and apply the whole layout.")
                                 .arg(plainText(step->name));
        } else if (choice.startsAnotherApp && step == m_steps.end()) {
            const QString name = m_info.partitionWithId(choice.bootsNow)->name;
            m_steps << PlanStep{PlanStep::Lost, name, std::nullopt, std::nullopt,
                                Tr::tr("'%1' is no longer the app that boots.").arg(plainText(name))};
        } else if (step != m_steps.end() && step->fate == PlanStep::Kept && renumbersSlots()) {
            // A choice made under the new numbers means another slot under the old, so a rollback restores it too.
            m_flash.include(step->after->range());
        }
    }

    /// otadata holds nothing but the choice of app.
    void releaseOtadata()
    {
        for (PlanStep &step : m_steps) {
            if (step.fate != PlanStep::Lost || !step.before || !step.before->isData(subtype::otadata))
                continue;
            step.fate = step.after ? PlanStep::Moved : PlanStep::Removed;
            step.sentence = Tr::tr("The choice of app in '%1' is no longer needed.").arg(plainText(step.name));
        }
    }

    bool renumbersSlots() const
    {
        const auto slotOf = [](const std::optional<Partition> &row) {
            return row && row->isOtaSlot() ? row->subtype : 0;
        };
        return std::ranges::any_of(m_steps,
                                   [&](const PlanStep &step) { return slotOf(step.before) != slotOf(step.after); });
    }

    void stage()
    {
        const Range table{m_info.tableOffset, tableBytes};
        const bool withMd5 = keepsMd5(m_info, m_wish);
        if (m_info.tableState == TableState::Ok && m_info.table.hasMd5 && !withMd5)
            m_planner.warn(
                Tr::tr("The table loses its MD5 record. Firmware that is built to check it will find no partitions."));
        m_extents << Extent::of(table.offset, encodeTable(m_wish.wanted, withMd5));
        const Ranges vacated = without(m_cleared, m_untouched);
        m_flash.change(Ranges{table} + (m_movesData ? vacated : Ranges()), m_extents);
        for (const Range &range : m_movesData ? Ranges() : vacated)
            m_planner.relyOn(UntouchedRange::Data, range);

        QStringList changed;
        for (const PlanStep &step : std::as_const(m_steps)) {
            m_planner.add(step);
            if (step.fate != PlanStep::Kept)
                changed << plainText(step.name);
        }
        changed.removeDuplicates();
        const bool repartitions = m_movesData && !changed.isEmpty();
        if (repartitions)
            m_planner.guardTable();
        m_planner.describe(ChangeKind::Layout, repartitions ? Tr::tr("Repartitioning: %1").arg(changed.join(", "))
                                                            : Tr::tr("A new partition table"));
    }

    Planner &m_planner;
    PlannedFlash &m_flash;
    const BoardInfo m_info;
    const LayoutWish &m_wish;
    /// Without a table nothing tells data from leftovers, so only the table is written.
    bool m_movesData;
    Overruns m_overruns;
    QList<int> m_mendedApps;
    Ranges m_cleared;
    Ranges m_untouched;
    /// Flash outside the table whose bytes a step accounts for.
    Ranges m_explained;
    QList<Extent> m_extents;
    QList<PlanStep> m_steps;
};

} // namespace

void planWish(Planner &planner, const LayoutWish &wish)
{
    requireSafeLayout(planner, wish);
    LayoutPlanner(planner, wish).plan();
}

} // namespace esparted
