#include "device/plan/layout_planner.h"

#include "device/board/app_names.h"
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
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

class LayoutPlanner {
public:
    LayoutPlanner(Planner &planner, const LayoutWish &wish, const LayoutOrigin &origin)
        : m_planner(planner), m_flash(planner.flash()), m_info(planner.info()), m_wish(wish), m_origin(origin),
          m_movesData(m_info.tableState == TableState::Ok && !wish.tableOnly), m_overruns(m_flash, m_info)
    {
    }

    QStringList plan()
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
        if (m_origin.fillsSpaceAfter && claimed.size() == m_wish.wanted.size())
            claimed << fillSpaceAfter(unlisted);
        claimed << Partition{.size = m_origin.target.tableOffset + sectorSize};
        m_steps += stepsOutsideTable(m_planner, claimed, unlisted, m_explained);
        planCutApps();
        if (!m_origin.replacesApps)
            planBoot();
        m_planner.progress().begin(Tr::tr("Planning"));
        return stage();
    }

private:
    /// A damaged table can list flash that is not there, or that is the bootloader's.
    Range dataArea(Range range) const
    {
        const qint64 start = qMin(m_info.tableOffset, m_origin.target.tableOffset) + sectorSize;
        return intersection(range, {start, m_info.flashSize - start});
    }

    void clear(Range range) { m_cleared << dataArea(range); }

    bool isReplaced(const Partition &row) const
    {
        return m_origin.replacesApps && (row.isApp() || row.isData(subtype::otadata));
    }

    void planRows(MatchHints hints, const QList<Relocation> &relocations)
    {
        const Partitions &present = m_info.table.partitions;
        const QList<qsizetype> relocated = hints.takenPresent;
        for (qsizetype index = 0; index < present.size(); ++index) {
            if (isReplaced(present[index]))
                hints.takenPresent << index;
        }
        auto matches = matchPartitions(m_info, m_wish.wanted, hints);
        for (qsizetype index = 0; index < m_wish.wanted.size(); ++index) {
            const Partition &row = m_wish.wanted[index];
            const auto same = std::ranges::find(present, row.range(), &Partition::range);
            if (isReplaced(row) && same != present.end() && isReplaced(*same) && same->isApp() == row.isApp())
                matches.insert(index, same - present.begin());
            if (matches.contains(index))
                planPair(present[matches[index]], row);
            else if (const qsizetype relocation = hints.takenWanted.indexOf(index); relocation >= 0)
                planRelocation(relocations[relocation]);
            else if (!planFilling(std::nullopt, row))
                planNew(row);
        }
        const QList<qsizetype> continued = matches.values() + relocated;
        for (qsizetype index = 0; index < present.size(); ++index) {
            if (continued.contains(index))
                continue;
            if (isReplaced(present[index]))
                planReplacement(present[index]);
            else
                planRemoval(present[index]);
        }
    }

    /// Returns whether the row gets new contents.
    bool planFilling(const std::optional<Partition> &before, const Partition &after)
    {
        const std::optional<Filling> filling =
            m_origin.fill ? m_origin.fill(before ? std::optional(sourceOf(*before).row) : std::nullopt, after)
                          : std::nullopt;
        if (!filling)
            return false;
        if (before)
            clear(before->range());
        m_filled << Range{after.offset, filling->reach};
        m_untouched << Range{after.offset + filling->reach, after.size - filling->reach};
        m_extents << Extent::of(after.offset, filling->bytes);
        m_steps << PlanStep{PlanStep::Written, after.name, before, after, filling->sentence};
        return true;
    }

    Partition fillSpaceAfter(QList<Unlisted> &unlisted)
    {
        const Partition space = spaceAfter(m_wish.wanted, m_info.flashSize);
        const bool holdsFiles =
            unlisted.removeIf([&](const Unlisted &found) { return found.range == space.range(); }) > 0;
        if (holdsFiles)
            m_explained << space.range();
        if (!planFilling(holdsFiles ? std::optional(space) : std::nullopt, space))
            m_steps << PlanStep{PlanStep::Kept, space.name, space, space, rowSentence(space, space, {})};
        return space;
    }

    void planReplacement(const Partition &before)
    {
        clear(before.range());
        if (before.isApp() && m_info.apps.value(before.id).image) {
            m_steps << PlanStep{
                PlanStep::Removed, before.name, before, std::nullopt,
                Tr::tr("The old app in '%1' makes way for the new firmware.").arg(plainText(before.name))};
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
        if (planFilling(before, after))
            return;
        const Carry result = carry(before, after);
        m_steps << PlanStep{result.fate, before.name, before, after, rowSentence(before, after, result)};
        const bool isRetyped = before.type != after.type || before.subtype != after.subtype;
        if (isRetyped && result.fate != PlanStep::Lost && !before.isPrimary())
            m_planner.warn(subtypeWarning(after, formatIn(m_flash, sourceOf(before).row)));
    }

    void planRelocation(const Relocation &relocation)
    {
        m_explained << relocation.before.range();
        if (planFilling(relocation.before, relocation.after))
            return;
        const Carry result = carry(relocation.before, relocation.after);
        m_steps << PlanStep{result.fate, relocation.before.name, relocation.before, relocation.after,
                            relocationSentence(relocation, result)};
        if (result.fate != PlanStep::Lost) {
            m_planner.warn(m_origin.mountsVfs ? relocation.warning : QString());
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
                                .arg(name, sizeInKilobytes(after.size), hexText(after.offset))};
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
        if (const std::optional<FirmwareImage> app = m_info.apps.value(before.id).image)
            sentence = sentences(sentence, Tr::tr("The app in it is %1.").arg(appName(*app)));
        const QString hint = !isEmpty && m_movesData && hasNewRowFor(before)
                                 ? Tr::tr("To give them a new partition, use --move %1=NAME.").arg(name)
                                 : QString();
        m_steps << PlanStep{
            isEmpty ? PlanStep::Removed : PlanStep::Lost, before.name, before, std::nullopt, sentence, hint};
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
                                .arg(plainText(step.name), sizeInKilobytes(alignUp(app->size, sectorSize)));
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

    QStringList stage()
    {
        const Range table{m_origin.target.tableOffset, tableBytes};
        if (table.offset != m_info.tableOffset && m_info.tableState == TableState::Ok)
            m_filled << sectorAt(m_info.tableOffset);
        m_planner.moveTable(table.offset);
        const bool withMd5 = keepsMd5(m_origin.target, m_wish);
        if (!m_origin.replacesApps && m_info.tableState == TableState::Ok && m_info.table.hasMd5 && !withMd5)
            m_planner.warn(
                Tr::tr("The table loses its MD5 record. Firmware that is built to check it will find no partitions."));
        m_extents << Extent::of(table.offset, encodeTable(m_wish.wanted, withMd5));
        const Ranges vacated = without(m_cleared, m_untouched);
        m_flash.change(Ranges{table} + m_filled + (m_movesData ? vacated : Ranges()), m_extents);
        for (const Range &range : m_movesData ? Ranges() : vacated)
            m_planner.relyOn(UntouchedRange::Data, range);

        QStringList changed;
        for (const PlanStep &step : std::as_const(m_steps)) {
            m_planner.add(step);
            if (m_movesData && step.fate != PlanStep::Kept && step.fate != PlanStep::Written)
                changed << plainText(step.name);
        }
        changed.removeDuplicates();
        if (!changed.isEmpty())
            m_planner.guardTable();
        return changed;
    }

    Planner &m_planner;
    PlannedFlash &m_flash;
    const BoardInfo m_info;
    const LayoutWish &m_wish;
    const LayoutOrigin &m_origin;
    /// Without a table nothing tells data from leftovers, so only the table is written.
    bool m_movesData;
    Overruns m_overruns;
    QList<int> m_mendedApps;
    Ranges m_cleared;
    Ranges m_untouched;
    /// Erased for new contents, even where nothing else is.
    Ranges m_filled;
    /// Flash outside the table whose bytes a step accounts for.
    Ranges m_explained;
    QList<Extent> m_extents;
    QList<PlanStep> m_steps;
};

} // namespace

void planWish(Planner &planner, const LayoutWish &wish)
{
    const QStringList changed = planLayoutFrom(planner, wish, {planner.info()});
    planner.describe(ChangeKind::Layout, changed.isEmpty() ? Tr::tr("A new partition table")
                                                           : Tr::tr("Repartitioning: %1").arg(changed.join(", ")));
}

QStringList planLayoutFrom(Planner &planner, const LayoutWish &wish, const LayoutOrigin &origin)
{
    requireSafeLayout(planner, origin.target, wish, origin.replacesApps);
    return LayoutPlanner(planner, wish, origin).plan();
}

} // namespace esparted
