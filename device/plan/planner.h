#pragma once

#include "device/plan/plan.h"
#include "device/plan/planned_flash.h"

namespace esparted {

/// A plan in the making. Each wish reads the board through it, and adds its steps and its bytes.
class Planner {
public:
    Planner(Board &board, Overrides overrides);

    /// The board as the wishes so far leave it. A copy, since each change to flash() outdates it.
    BoardInfo info();
    PlannedFlash &flash() { return m_flash; }
    Progress &progress() { return m_board.progress(); }
    const Overrides &overrides() const { return m_overrides; }

    /// Each wish speaks of the rows for itself. "It stays as it is" gives way to what another does to that row.
    void add(PlanStep step);
    /// An empty one is ignored.
    void warn(const QString &sentence);
    /// Bytes that the flash may hold there. Those that it does hold need not be read.
    void expectBytes(qint64 offset, const QByteArray &bytes);
    /// Each wish says once what it is, for the list of backups.
    void describe(ChangeKind kind, const QString &description);
    /// Nothing is written if this range has changed by then.
    void relyOn(UntouchedRange::Kind kind, Range range);
    /// Data moves, so no firmware may start until all of it is in place.
    void guardTable() { m_guardsTable = true; }
    /// No later wish takes this back: an app does not tell which formats it mounts.
    void warnOfFormatting(const QString &sentence);
    /// For a wish that brings a bootloader which reads its table somewhere else.
    void moveTable(qint64 offset) { m_tableOffset = offset; }

    Plan finish();

private:
    void expectPlannedBytes(const Ranges &runs);

    Board &m_board;
    Overrides m_overrides;
    PlannedFlash m_flash;
    BoardInfo m_info;
    int m_inspectedRevision = 0;
    qint64 m_tableOffset;
    bool m_guardsTable = false;
    QList<UntouchedRange> m_reliedOn;
    Plan m_plan;
};

} // namespace esparted
