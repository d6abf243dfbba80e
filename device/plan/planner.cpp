#include "device/plan/planner.h"

#include "device/board/inspect.h"
#include "device/plan/estimate.h"
#include "device/plan/row_sentences.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

bool onlyStays(const PlanStep &step)
{
    return step.fate == PlanStep::Kept && step.after && step.sentence == rowSentence(*step.after, *step.after, {});
}

} // namespace

Planner::Planner(Board &board, Overrides overrides)
    : m_board(board), m_overrides(std::move(overrides)), m_flash(board.reader()), m_info(board.info()),
      m_tableOffset(m_info.tableOffset)
{
}

BoardInfo Planner::info()
{
    if (std::exchange(m_inspectedRevision, m_flash.revision()) != m_flash.revision())
        m_info = inspectFlash(m_board.flash(), m_flash, m_tableOffset);
    return m_info;
}

void Planner::add(PlanStep step)
{
    // Within one layout, a row may take the place that another leaves, so the name counts too.
    const auto leadsToIt = [&](const PlanStep &earlier) {
        return earlier.after && step.before && earlier.after->range() == step.before->range() &&
               earlier.after->storedName() == step.before->storedName();
    };
    if (onlyStays(step) && std::ranges::any_of(m_plan.steps, leadsToIt))
        return;
    m_plan.steps.removeIf([&](const PlanStep &earlier) { return leadsToIt(earlier) && onlyStays(earlier); });
    const auto carriesIt = [&](const PlanStep &earlier) {
        return leadsToIt(earlier) && (earlier.fate == PlanStep::Moved || earlier.fate == PlanStep::Resized);
    };
    if (step.fate == PlanStep::Written && std::ranges::any_of(m_plan.steps, carriesIt))
        step.sentence = Tr::tr("After that: %1").arg(step.sentence);
    m_plan.steps << step;
}

void Planner::warn(const QString &sentence)
{
    if (!sentence.isEmpty())
        m_plan.warnings << sentence;
}

void Planner::warnOfFormatting(const QString &sentence)
{
    warn(sentence);
    m_plan.firmwareMayFormat |= !sentence.isEmpty();
}

void Planner::describe(ChangeKind kind, const QString &description)
{
    m_plan.kind = qMax(m_plan.kind, kind);
    m_plan.description += (m_plan.description.isEmpty() ? "" : "; ") + description;
}

void Planner::relyOn(UntouchedRange::Kind kind, Range range)
{
    if (range.size > 0)
        m_reliedOn.append({kind, range, m_board.flash().digest(range.offset, range.size)});
}

void Planner::expectBytes(qint64 offset, const QByteArray &bytes)
{
    for (const Range &block : piecesOf({offset, alignDown(bytes.size(), sectorSize)}, surveyBlock)) {
        if (block.size % sectorSize == 0)
            m_board.reader().expect(bytes.mid(block.offset - offset, block.size));
    }
}

/// Much of what is to be written is often there already.
void Planner::expectPlannedBytes(const Ranges &runs)
{
    const auto isCopy = [&](const Range &sector) { return m_flash.sectors().value(sector.offset).copyOf.has_value(); };
    for (const Range &run : runs) {
        for (const Range &block : piecesOf(run, surveyBlock)) {
            if (std::ranges::none_of(piecesOf(block, sectorSize), isCopy))
                m_board.reader().expect(m_flash.read(block));
        }
    }
}

Plan Planner::finish()
{
    progress().begin(Tr::tr("Planning"));
    SectorPlan plan{.board = m_board.info().name(), .contents = m_flash.sectors(), .reliedOn = m_reliedOn};
    SectorDigests after;
    for (const auto &[offset, sector] : std::as_const(plan.contents).asKeyValueRange())
        after.insert(offset, sector.digest);
    SectorDigests before;
    if (!m_board.info().flash.security.secureDownload) {
        expectPlannedBytes(rangesOf(after));
        before = m_board.reader().digests(rangesOf(after) << sectorAt(m_tableOffset));
    }
    for (const auto &[offset, digest] : std::as_const(after).asKeyValueRange())
        plan.sectors.append({offset, before.value(offset), digest});
    plan.table = {m_tableOffset, before.value(m_tableOffset), after.value(m_tableOffset, before.value(m_tableOffset))};
    const qint64 former = m_board.info().tableOffset;
    const bool leavesFormer =
        m_board.info().tableState == TableState::Ok && after.contains(former) && after.contains(m_tableOffset);
    plan.formerTableOffset = leavesFormer ? former : m_tableOffset;
    plan.guardsTable = after.contains(m_tableOffset) &&
                       (m_guardsTable || plan.table.differs() || plan.formerTableOffset != m_tableOffset);
    m_plan.backsUp = !m_overrides.skipsBackup;
    estimate(m_board, plan, m_plan);
    m_plan.sectorPlan = std::make_shared<const SectorPlan>(std::move(plan));
    return m_plan;
}

} // namespace esparted
