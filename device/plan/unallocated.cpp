#include "device/plan/unallocated.h"

#include "device/board/unlisted.h"
#include "device/plan/matching.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

Partition unallocatedRow(Range range)
{
    return {.name = unallocatedName, .offset = range.offset, .size = range.size};
}

bool hasRowNamed(const Partitions &partitions, const QString &name)
{
    return std::ranges::find(partitions, name, &Partition::name) != partitions.end();
}

class Relocator {
public:
    Relocator(const BoardInfo &info, const LayoutWish &wish, QList<Unlisted> &unlisted)
        : m_info(info), m_present(info.table.partitions), m_wish(wish), m_unlisted(unlisted),
          m_files(filesAfterTable(info, unlisted)), m_space(spaceAfter(wish.wanted, info.flashSize))
    {
    }

    QList<Relocation> relocate(QList<Move> &moves)
    {
        moves.removeIf([&](const Move &move) { return settle(move); });
        for (qsizetype index = 0; index < m_wish.wanted.size(); ++index) {
            if (isNew(index, moves) && m_wish.wanted[index].name == microPythonRowName && hasFilesLeft())
                moveUnlisted(m_files->range.offset, index);
        }
        for (qsizetype index = 0; index < m_wish.wanted.size(); ++index) {
            if (isNew(index, moves) && takesOver(m_wish.wanted[index]))
                moveUnlisted(m_wish.wanted[index].offset, index);
        }
        if (hasFilesLeft() && m_files->range != m_space.range() && !isTaken(std::nullopt))
            moveUnlisted(m_files->range.offset, std::nullopt);
        return m_relocations;
    }

private:
    qsizetype unlistedAt(std::optional<qint64> offset) const
    {
        const auto found =
            std::ranges::find_if(m_unlisted, [&](const Unlisted &each) { return each.range.offset == offset; });
        return found == m_unlisted.end() ? -1 : found - m_unlisted.begin();
    }

    bool hasFilesLeft() const { return m_files && unlistedAt(m_files->range.offset) >= 0; }

    bool isTaken(std::optional<qsizetype> wantedRow) const
    {
        return std::ranges::find(m_relocations, wantedRow, &Relocation::wantedRow) != m_relocations.end();
    }

    bool isNew(qsizetype index, const QList<Move> &moves) const
    {
        const Partition &row = m_wish.wanted[index];
        const auto isSame = [&](const Partition &old) {
            return old.storedName() == row.storedName() || (m_wish.matchById && old.id == row.id);
        };
        return !row.isApp() && !row.isPrimary() && !row.isData(subtype::otadata) && !isTaken(index) &&
               std::ranges::none_of(m_present, isSame) && std::ranges::find(moves, row.name, &Move::to) == moves.end();
    }

    /// A row that is merely added at the table's end, such as one for core dumps, pushes MicroPython's files on.
    bool takesOver(const Partition &row) const
    {
        if (m_files && row.offset == m_files->range.offset && !row.isFileSystem() && row.range() != m_files->range)
            return false;
        return unlistedAt(row.offset) >= 0;
    }

    /// Returns whether either side of the move is outside the table.
    bool settle(const Move &move)
    {
        const bool goesOutside = move.to == unallocatedName && !hasRowNamed(m_wish.wanted, move.to);
        std::optional<qint64> address;
        if (!hasRowNamed(m_present, move.from))
            address = move.from == unallocatedName && m_files ? m_files->range.offset : parseNumber(move.from);
        const bool comesFromOutside = unlistedAt(address) >= 0;
        if (!goesOutside && !comesFromOutside)
            return false;
        const auto to = goesOutside ? std::nullopt : std::optional(rowForMove(m_wish.wanted, move.to, move));
        const auto from = comesFromOutside ? std::nullopt : std::optional(rowForMove(m_present, move.from, move));
        const Partition row = to ? m_wish.wanted[*to] : from ? m_present[*from] : m_space;
        if (isTaken(to) || row.isApp() || row.isPrimary() || row.isData(subtype::otadata)) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The move %1 cannot be made.").arg(plainText(move.from + '=' + move.to)),
                          Tr::tr("Only data can come from outside the table or go there, and each place takes one."));
        }
        if (from)
            m_relocations.append({.before = row, .after = m_space, .presentRow = from});
        else
            moveUnlisted(*address, to);
        return true;
    }

    void moveUnlisted(qint64 offset, std::optional<qsizetype> wantedRow)
    {
        const Unlisted found = m_unlisted.takeAt(unlistedAt(offset));
        Relocation relocation{.before = unallocatedRow(found.range),
                              .after = wantedRow ? m_wish.wanted[*wantedRow] : m_space,
                              .format = found.format,
                              .wantedRow = wantedRow};
        // NVS does not record where it ends. Its span is its used pages and one more, which may be a neighbour's.
        if (const qint64 size = relocation.after.size;
            found.format == "NVS" && offset == relocation.after.offset && size >= found.range.size - sectorSize)
            relocation.before.size = m_info.tableState == TableState::Ok ? qMin(size, found.range.size) : size;
        const bool isFound =
            wantedRow ? relocation.after.name == microPythonRowName : !hasRowNamed(m_wish.wanted, microPythonRowName);
        if (m_files && offset == m_files->range.offset && !isFound) {
            relocation.warning = Tr::tr("MicroPython mounts the row named 'vfs', or else the flash after the table. It "
                                        "will not find its files at %1.")
                                     .arg(hexText(relocation.after.offset));
        }
        m_relocations << relocation;
    }

    const BoardInfo &m_info;
    const Partitions &m_present;
    const LayoutWish &m_wish;
    QList<Unlisted> &m_unlisted;
    std::optional<Unlisted> m_files;
    Partition m_space;
    QList<Relocation> m_relocations;
};

PlanStep unallocatedStep(PlanStep::Fate fate, Range range, const QString &sentence)
{
    return {fate, unallocatedName, unallocatedRow(range), std::nullopt, sentence};
}

std::optional<PlanStep> stepForUnlisted(Planner &planner, const Partitions &claimed, const Unlisted &found)
{
    const BoardInfo info = planner.info();
    const QString place = hexText(found.range.offset);
    const auto overlaps = [&](const Partition &row) { return row.range().overlaps(found.range); };
    const auto holds = [&](const Partition &row) { return intersection(row.range(), found.range) == found.range; };
    // NVS can begin with erased pages, so the partition that holds all of it may well be its own.
    if (info.tableState != TableState::Ok && found.format == "NVS" && std::ranges::any_of(claimed, holds))
        return std::nullopt;
    if (std::ranges::any_of(claimed, overlaps)) {
        PlanStep step =
            unallocatedStep(PlanStep::Lost, found.range,
                            Tr::tr("The %1 at %2, outside the table, is lost: a partition overlaps it. To keep it, "
                                   "give it a row that starts there.")
                                .arg(found.format, place));
        step.flagHint = Tr::tr("Or name one with --move %1=NAME.").arg(place);
        return step;
    }
    const auto startsAtEndOf = [&](const Partitions &rows) {
        return found.range.offset == spaceAfter(rows, info.flashSize).offset;
    };
    if (startsAtEndOf(info.table.partitions) && !startsAtEndOf(claimed)) {
        planner.warn(Tr::tr("Firmware such as MicroPython looks for its files after the last partition, and would "
                            "no longer find those at %1. Give them a partition at that address.")
                         .arg(place));
    }
    return unallocatedStep(PlanStep::Kept, found.range,
                           Tr::tr("The %1 at %2, outside the table, stays as it is.").arg(found.format, place));
}

} // namespace

Partition spaceAfter(const Partitions &partitions, qint64 flashSize)
{
    const qint64 end = partitions.isEmpty() ? 0 : std::ranges::max(partitions, {}, &Partition::end).end();
    // Files cannot start in the middle of a sector.
    return unallocatedRow({end, end % sectorSize == 0 ? qMax<qint64>(0, flashSize - end) : 0});
}

std::optional<Unlisted> filesAfterTable(const BoardInfo &info, const QList<Unlisted> &unlisted)
{
    const Partitions &rows = info.table.partitions;
    const auto found = std::ranges::find(unlisted, spaceAfter(rows, info.flashSize).range(), &Unlisted::range);
    if (found == unlisted.end() || found->format == "NVS" || hasRowNamed(rows, microPythonRowName))
        return std::nullopt;
    return *found;
}

QList<Relocation> findRelocations(const BoardInfo &info, const LayoutWish &wish, QList<Unlisted> &unlisted,
                                  QList<Move> &moves)
{
    return Relocator(info, wish, unlisted).relocate(moves);
}

QString relocationSentence(const Relocation &relocation, const Carry &carry)
{
    const QString from = hexText(relocation.before.offset);
    const QString to = hexText(relocation.after.offset);
    const QString size = sizeInKilobytes(relocation.after.size);
    QString what;
    if (relocation.presentRow && carry.fate == PlanStep::Lost) {
        what = Tr::tr("The contents of '%1' are lost.").arg(plainText(relocation.before.name));
    } else if (relocation.presentRow) {
        what = Tr::tr("The contents of '%1' go to the %2 after the table, at %3.")
                   .arg(plainText(relocation.before.name), size, to);
    } else if (carry.fate == PlanStep::Lost) {
        what = Tr::tr("The %1 at %2, outside the table, is lost.").arg(relocation.format, from);
    } else if (!relocation.wantedRow) {
        what = Tr::tr("The %1 after the table follows its end, from %2 to %3, and has %4.")
                   .arg(relocation.format, from, to, size);
    } else if (from == to) {
        what = Tr::tr("'%1' takes over the %2 that is already at %3.")
                   .arg(plainText(relocation.after.name), relocation.format, to);
    } else {
        what = Tr::tr("'%1' takes over the %2 at %3, which moves to %4.")
                   .arg(plainText(relocation.after.name), relocation.format, from, to);
    }
    return sentences(what, carry.how);
}

QList<PlanStep> stepsOutsideTable(Planner &planner, const Partitions &claimed, const QList<Unlisted> &unlisted,
                                  Ranges explained)
{
    const BoardInfo info = planner.info();
    QList<PlanStep> steps;
    for (const Unlisted &found : unlisted) {
        if (const std::optional<PlanStep> step = stepForUnlisted(planner, claimed, found))
            steps << *step;
        explained << found.range;
    }
    // Without a table nothing is erased.
    if (info.tableState != TableState::Ok)
        return steps;
    Ranges covered;
    for (const Partition &row : claimed)
        covered << row.range();
    const Ranges gaps = without(unallocatedRanges(info, info.flashSize), explained);
    for (const Range &taken : without(gaps, without(gaps, covered))) {
        if (planner.flash().isBlank(taken))
            continue;
        const QString sentence = Tr::tr("Bytes of no known format between %1 and %2, outside the table, are lost.");
        steps << unallocatedStep(PlanStep::Lost, taken, sentence.arg(hexText(taken.offset), hexText(taken.end())));
    }
    return steps;
}

} // namespace esparted
