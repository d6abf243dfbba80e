#include "device/plan/plan.h"

#include "device/plan/boot_choice.h"
#include "device/plan/carry.h"
#include "device/plan/estimate.h"
#include "device/plan/matching.h"
#include "device/plan/plan_guards.h"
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

class Planner {
public:
    Planner(Board &board, const PlanRequest &request)
        : m_board(board), m_info(board.info()), m_request(request), m_hasTable(m_info.tableState == TableState::Ok),
          m_movesData(m_hasTable && !request.tableOnly), m_unlisted(board.unlisted())
    {
    }

    Plan plan()
    {
        const Partitions &present = m_info.table.partitions;
        const auto matches = matchPartitions(present, m_request.wanted, m_request.matchById);
        m_board.progress().begin(Tr::tr("Planning"));
        for (qsizetype index = 0; index < m_request.wanted.size(); ++index) {
            if (matches.contains(index))
                planPair(present[matches[index]], m_request.wanted[index]);
            else
                planNew(m_request.wanted[index]);
        }
        for (qsizetype index = 0; index < present.size(); ++index) {
            if (!matches.values().contains(index))
                planRemoval(present[index]);
        }
        planUnallocated(m_board, m_request.wanted, m_unlisted, m_adopted, m_plan);
        planBoot();
        m_board.progress().begin(Tr::tr("Planning"));
        finishBlueprint();
        estimate(m_board, m_blueprint, m_plan);
        m_plan.blueprint = std::make_shared<const Blueprint>(std::move(m_blueprint));
        return m_plan;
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
        Carry carry = (m_movesData ? carryContents : leaveContents)(m_board, source, after);
        step.fate = carry.fate;
        step.sentence = sentences(carry.sentence, carry.fate == PlanStep::Lost ? QString() : rowChanges(before, after));
        m_plan.steps << step;
        clear(before);
        clear(after);
        if (!m_movesData && carry.fate != PlanStep::Lost) {
            // A rollback must notice when the firmware has come to rely on the room that this adds.
            for (const Range &added : without({dataArea(after)}, {before.range()}))
                m_blueprint.landmarks.append({Landmark::Resized, added});
        }
        // NVS is small and often written, so it goes into the backup and stays open to a rollback.
        if (carry.piece && carry.piece->staysInPlace() && !before.isData(subtype::nvs))
            keepInPlace(carry.piece->to);
        else if (carry.piece)
            m_blueprint.pieces << *carry.piece;
    }

    /// Up to its last used sector, so that it is never read. Its erased tail joins the sectors of the change.
    void keepInPlace(Range range)
    {
        const Ranges used = m_board.reader().usedSectors(range);
        if (used.isEmpty())
            return;
        range.size = qMin(range.end(), used.last().end()) - range.offset;
        m_untouched << range;
        m_blueprint.landmarks.append({Landmark::Resized, range});
    }

    void planNew(const Partition &after)
    {
        const QString name = plainText(after.name);
        const auto found =
            std::ranges::find(m_unlisted, after.offset, [](const Unlisted &s) { return s.range.offset; });
        if (found != m_unlisted.end() && !after.isApp() && !after.isData(subtype::otadata)) {
            adopt(m_unlisted.takeAt(found - m_unlisted.begin()), after);
        } else if (after.isPrimary() || (!m_movesData && !m_board.reader().isBlank(after.range()))) {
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
        const bool isEmpty = before.isPrimary() || m_board.reader().isBlank(dataArea(before));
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
        const BootChoice choice = chooseBoot(m_board, m_plan.steps, m_request.wanted, m_movesData);
        if (const std::optional<Partition> otadata = BootSlots(m_info.table.partitions).otadata())
            m_blueprint.landmarks.append({Landmark::Data, dataArea(*otadata)});
        if (!choice.warning.isEmpty())
            m_plan.warnings << choice.warning;
        const auto step = std::ranges::find_if(
            m_plan.steps, [](const PlanStep &each) { return each.after && each.after->isData(subtype::otadata); });
        if (choice.otadata) {
            const Range range{step->after->offset, otadataSize};
            m_blueprint.pieces.removeIf([&](const Piece &piece) { return piece.to.overlaps(range); });
            m_blueprint.landmarks.removeIf([&](const Landmark &mark) { return mark.range.overlaps(range); });
            m_blueprint.pieces << Piece{range, std::nullopt, *choice.otadata};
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
            m_blueprint.pieces << Piece{step->after->range(), step->after->offset};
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

    void finishBlueprint()
    {
        const Range table{m_info.tableOffset, tableBytes};
        const QByteArray entries = encodeTable(m_request.wanted, m_hasTable ? m_info.table.hasMd5 : m_request.md5);
        m_blueprint.board = m_info.name();
        m_blueprint.tableOffset = table.offset;
        m_blueprint.pieces << Piece{table, std::nullopt, entries};
        m_blueprint.cleared = Ranges{table} + m_backedUp + (m_movesData ? without(m_cleared, m_untouched) : Ranges());
        if (!m_movesData) {
            for (const Range &range : without(m_cleared, m_untouched))
                m_blueprint.landmarks.append({Landmark::Data, range});
        }
        m_blueprint.landmarks.removeIf([](const Landmark &landmark) { return landmark.range.size == 0; });
        for (Landmark &landmark : m_blueprint.landmarks)
            landmark.digest = m_board.flash().digest(landmark.range.offset, landmark.range.size);
        resolveSectors(m_board.reader(), m_blueprint);

        QStringList changed;
        for (const PlanStep &step : std::as_const(m_plan.steps)) {
            if (step.fate != PlanStep::Kept)
                changed << plainText(step.name);
        }
        m_blueprint.description = m_movesData && !changed.isEmpty()
                                      ? Tr::tr("Repartitioning: %1").arg(changed.join(", "))
                                      : Tr::tr("A new partition table");
    }

    Board &m_board;
    const BoardInfo &m_info;
    const PlanRequest &m_request;
    bool m_hasTable;
    /// Without a table nothing tells data from leftovers, so only the table is written.
    bool m_movesData;
    QList<Unlisted> m_unlisted;
    Ranges m_cleared;
    Ranges m_untouched;
    Ranges m_backedUp; ///< Unchanged, yet in the journal.
    Ranges m_adopted;
    Blueprint m_blueprint;
    Plan m_plan;
};

} // namespace

QStringList Plan::losses() const
{
    QStringList names;
    for (const PlanStep &step : steps) {
        if (step.fate == PlanStep::Lost && !names.contains(step.name))
            names << step.name;
    }
    return names;
}

bool Plan::changesNothing() const
{
    return !blueprint || std::ranges::all_of(blueprint->sectors,
                                             [](const SectorChange &sector) { return sector.before == sector.after; });
}

Plan makePlan(Board &board, const PlanRequest &request)
{
    const Partitions seen = board.info().table.partitions;
    board.refresh();
    if (request.matchById && board.info().table.partitions != seen) {
        throw Failure(Failure::Refused, Tr::tr("The board's table has changed since it was read."),
                      Tr::tr("Load it again."));
    }
    requireSafeRequest(board, request);
    return Planner(board, request).plan();
}

} // namespace esparted
