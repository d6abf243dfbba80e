#include "device/journal/replay.h"

#include "device/journal/apply.h"
#include "device/journal/recognition.h"
#include "device/journal/runner.h"
#include "device/plan/unallocated.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

Recognised changeFor(Board &board, Replay goal)
{
    const QString howKnown = Tr::tr("A board is known by its MAC; an image by its path, bootloader and apps. Any "
                                    "automatic backup can still be exported.");
    if (goal == Replay::Resume) {
        if (const std::optional<Journal> journal = findInterrupted(board))
            return {*journal, true};
        throw Failure(Failure::Invalid, Tr::tr("This board has no interrupted change to finish."),
                      Tr::tr("If its firmware has written since the cut, 'undo' can still take the change back."));
    }
    if (goal == Replay::Undo) {
        if (const std::optional<Recognised> change = findLastChange(board))
            return *change;
        throw Failure(Failure::Invalid, Tr::tr("This board has no change to undo."), howKnown);
    }
    const std::optional<Recognised> change = findLastLayoutChange(board);
    if (!change || !change->journal.isUnfinished())
        requireNoUnfinishedChange(board);
    if (!change)
        throw Failure(Failure::Invalid, Tr::tr("This board has no change to roll back."), howKnown);
    return *change;
}

class Replayer {
public:
    Replayer(Board &board, Replay goal)
        : m_board(board), m_goal(goal), m_change(changeFor(board, goal)), m_journal(m_change.journal),
          m_use(m_journal.id), m_file(m_journal),
          // To undo while an undo is unfinished is to finish that.
          m_isForward(goal == Replay::Resume || (goal == Replay::Undo && m_journal.isUndo))
    {
        if (!m_change.isExact) {
            requireResizedUnchanged();
            m_stranded = strandedFiles();
        }
        m_result.journal = describeJournal(m_journal);
        m_result.replacesNewerData =
            m_stranded || (!m_change.isExact && board.reader().digests(rangesOf(m_journal.sectors)) !=
                                                    digestsOf(m_journal.sectors, &SectorChange::after));
        m_result.plan = plan();
    }

    const ReplayPlan &result() const { return m_result; }

    void run()
    {
        if (m_result.replacesNewerData) {
            std::optional<ExclusiveUse> use;
            runNewJournal(m_board, storeJournal(m_board, m_result.plan,
                                                {.undoes = m_journal.id, .isUndo = m_goal == Replay::Undo}, use));
            return;
        }
        // What the change left alone may be newer, and a run that is cut off has to know the board again by it.
        if (!m_change.isExact) {
            m_journal.untouched = digestUntouched(m_board, m_journal);
            saveJournal(m_journal);
        }
        runJournal(m_board, m_journal, m_isForward ? Journal::Applying : Journal::RollingBack);
    }

private:
    void requireResizedUnchanged() const
    {
        for (const UntouchedRange &each : m_journal.untouched) {
            if (each.kind == UntouchedRange::Resized && !isUnchanged(m_board, each)) {
                throw Failure(
                    Failure::Refused,
                    Tr::tr("The resized partition at %1 has been written since, and the backup does not hold it.")
                        .arg(hexText(each.range.offset)),
                    Tr::tr("Apply the old table instead, which carries the newer data over."));
            }
        }
    }

    /// Files that MicroPython has put after the table since, where the old table would not let it find them.
    std::optional<Relocation> strandedFiles()
    {
        const BoardInfo &info = m_board.info();
        if (!m_journal.table.differs() || info.tableState != TableState::Ok)
            return std::nullopt;
        Partition space;
        try {
            space = spaceAfter(decodeTable(m_file.sector(m_journal.formerTable().before)).partitions, info.flashSize);
        } catch (const Failure &) {
            return std::nullopt;
        }
        const Partition now = spaceAfter(info.table.partitions, info.flashSize);
        const auto isNewer = [&](const UntouchedRange &each) {
            return each.range.overlaps(now.range()) && !isUnchanged(m_board, each);
        };
        // What the change itself covers is backed up and replaced, like the files in a partition.
        if (space.offset == now.offset || without({now.range()}, rangesOf(m_journal.sectors)).isEmpty())
            return std::nullopt;
        const std::optional<Unlisted> files = filesAfterTable(info, m_board.unlisted());
        const bool isPartlyCovered = without({now.range()}, rangesOf(m_journal.sectors)) != Ranges{now.range()};
        if (!files || !(isPartlyCovered || std::ranges::any_of(m_journal.untouched, isNewer)))
            return std::nullopt;
        return Relocation{.before = now, .after = space, .format = files->format};
    }

    void stageJournal(PlannedFlash &flash, const Ranges &alsoCleared)
    {
        const SectorDigests goal =
            digestsOf(m_journal.sectors, m_isForward ? &SectorChange::after : &SectorChange::before);
        QList<Extent> extents;
        for (const Range &run : rangesOf(goal)) {
            QByteArray bytes;
            for (qint64 at = run.offset; at < run.end(); at += sectorSize)
                bytes += m_file.sector(goal.value(at));
            extents << Extent::of(run.offset, bytes);
        }
        flash.change(rangesOf(goal) + alsoCleared, extents);
    }

    void stageWithFiles(Planner &planner, const Relocation &files)
    {
        const Carry carry = carryContents(planner, {files.before}, files.after);
        stageJournal(planner.flash(), {files.before.range()});
        if (carry.fate == PlanStep::Lost || carry.isPartial || !carry.extent ||
            !planner.flash().isBlank(files.after.range())) {
            throw Failure(Failure::Refused,
                          sentences(Tr::tr("The %1 after the table, at %2, is newer than the change, and has no room "
                                           "after the old table.")
                                        .arg(files.format, hexText(files.before.offset)),
                                    carry.fate == PlanStep::Lost ? carry.how : QString()),
                          Tr::tr("Apply the old table instead, which names what would be lost."));
        }
        planner.flash().write(files.after.range(), carry.extent->bytes);
        planner.warn(relocationSentence(files, carry));
    }

    /// As opposed to moving it.
    bool replacedTheApp() const
    {
        const Partition *running = m_board.info().partitionWithId(m_board.info().bootId);
        const auto first =
            std::ranges::find(m_journal.sectors, running == nullptr ? -1 : running->offset, &SectorChange::offset);
        return first != m_journal.sectors.end() &&
               std::ranges::find(m_journal.sectors, first->after, &SectorChange::before) == m_journal.sectors.end();
    }

    /// They are the files of the firmware that goes.
    void stageWithoutFiles(Planner &planner, const Relocation &files)
    {
        stageJournal(planner.flash(), {files.before.range()});
        planner.warn(Tr::tr("The %1 after the table, at %2, is backed up and erased.")
                         .arg(files.format, hexText(files.before.offset)));
    }

    Plan plan()
    {
        Planner planner(m_board, {.skipsBackup = !m_result.replacesNewerData});
        const QString sentence =
            m_isForward ? Tr::tr("The change of %1 is finished: %2.") : Tr::tr("The change of %1 is taken back: %2.");
        planner.add(
            {PlanStep::Written, m_journal.id, std::nullopt, std::nullopt,
             sentence.arg(m_journal.created.toLocalTime().toString(Qt::ISODate), plainText(m_journal.description))});
        if (m_stranded && replacedTheApp())
            stageWithoutFiles(planner, *m_stranded);
        else if (m_stranded)
            stageWithFiles(planner, *m_stranded);
        else
            stageJournal(planner.flash(), {});
        if (m_result.replacesNewerData)
            planner.warn(
                Tr::tr("The flash has been written since. That newer data is backed up first, and then replaced."));
        for (const UntouchedRange &each : std::as_const(m_journal.untouched)) {
            if (each.kind == UntouchedRange::Resized && m_result.replacesNewerData)
                planner.relyOn(each.kind, each.range);
        }
        planner.moveTable(m_isForward ? m_journal.table.offset : m_journal.formerTable().offset);
        if (m_journal.guardsTable)
            planner.guardTable();
        planner.describe(m_journal.kind,
                         (m_goal == Replay::Undo ? Tr::tr("Undo of %1") : Tr::tr("Rollback of %1")).arg(m_journal.id));
        return planner.finish();
    }

    Board &m_board;
    Replay m_goal;
    Recognised m_change;
    Journal &m_journal;
    ExclusiveUse m_use;
    SectorFile m_file;
    bool m_isForward;
    std::optional<Relocation> m_stranded;
    ReplayPlan m_result;
};

} // namespace

ReplayPlan planReplay(Board &board, Replay goal)
{
    board.refresh();
    return Replayer(board, goal).result();
}

ReplayPlan replay(Board &board, Replay goal, const std::optional<ReplayPlan> &reviewed)
{
    const ExclusiveUse boardUse(boardLockName(board));
    board.refresh();
    Replayer replayer(board, goal);
    if (reviewed && (reviewed->journal.id != replayer.result().journal.id ||
                     reviewed->replacesNewerData != replayer.result().replacesNewerData))
        throw boardHasChanged();
    replayer.run();
    return replayer.result();
}

} // namespace esparted
