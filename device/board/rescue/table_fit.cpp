#include "device/board/rescue/table_fit.h"

#include "device/board/inspect.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/rules/check.h"

#include <algorithm>

namespace esparted {
namespace {

/// Subtypes that name no format, and so may hold any.
bool isOpaque(const Partition &row)
{
    return !row.isApp() && !row.isFileSystem() && (row.type != type::data || row.subtype > subtype::nvs);
}

bool liesWithin(Range inner, const Ranges &outer)
{
    return without({inner}, outer).isEmpty();
}

bool isPlaceOf(const Partition &row, const FoundContents &found, const Partitions &table)
{
    const bool isInside = liesWithin(found.range, {row.range()});
    const bool startsIt = isInside && found.range.offset == row.offset;
    switch (found.kind) {
    case FoundContents::App:
        return startsIt && (row.isApp() || isOpaque(row));
    case FoundContents::Otadata:
        return isInside && row.isData(subtype::otadata);
    case FoundContents::PhyData:
        return isInside && row.isData(subtype::phy);
    case FoundContents::FileSystem:
        return startsIt && (row.isFileSystem() || isOpaque(row)) && row.size - found.range.size < sectorSize;
    case FoundContents::Nvs:
        break;
    }
    // The pages of two neighbours can pass for one NVS.
    Ranges nvsRows;
    for (const Partition &other : table) {
        if (other.isData(subtype::nvs))
            nvsRows << other.range();
    }
    return (isInside && isOpaque(row)) ||
           (row.isData(subtype::nvs) && row.range().overlaps(found.range) && liesWithin(found.range, nvsRows));
}

struct Matching {
    /// By the index of their row.
    QMultiHash<qsizetype, FoundContents> placed;
    QList<FoundContents> outside;
};

std::optional<Matching> matchContents(const Evidence &evidence, const Partitions &partitions)
{
    if (checkPartitions(partitions, evidence.settings).hasErrors())
        return std::nullopt;
    Matching matching;
    QList<FoundContents> others;
    Ranges explained;
    for (const FoundContents &found : evidence.scan.found) {
        const qsizetype before = matching.placed.size();
        for (qsizetype index = 0; index < partitions.size(); ++index) {
            if (isPlaceOf(partitions[index], found, partitions))
                matching.placed.insert(index, found);
        }
        if (matching.placed.size() > before)
            explained << found.range;
        else
            others << found;
    }
    for (const FoundContents &found : std::as_const(others)) {
        const auto overlaps = [&](const Partition &row) { return row.range().overlaps(found.range); };
        const auto hides = [&](const Partition &row) {
            return isOpaque(row) && liesWithin(found.range, {row.range()});
        };
        // What overlaps the contents of a row is left from an earlier layout.
        if (without({found.range}, explained) != Ranges{found.range} || std::ranges::any_of(partitions, hides))
            continue;
        if (std::ranges::any_of(partitions, overlaps))
            return std::nullopt;
        matching.outside << found;
    }
    return matching.placed.isEmpty() ? std::nullopt : std::optional(matching);
}

TableFit fitOf(const Evidence &evidence, const Partitions &partitions, const Matching &matching)
{
    TableFit fit{.outside = matching.outside};
    for (qsizetype index = 0; index < partitions.size(); ++index) {
        const Partition &partition = partitions[index];
        QString text;
        for (const FoundContents &found : matching.placed.values(index))
            text = sentences(describeFind(found), text);
        if (text.isEmpty()) {
            const bool isErased = without({partition.range()}, evidence.scan.used) == Ranges{partition.range()};
            text = isErased && !partition.isPrimary() ? Tr::tr("The flash is erased there.")
                                                      : Tr::tr("Bytes of no known format.");
        }
        fit.rows.append({partition, text});
    }
    return fit;
}

bool suitsPresetRow(const Partition &row, const FoundContents &found)
{
    switch (found.kind) {
    case FoundContents::FileSystem:
        return row.isFileSystem() && row.isData(subtype::fat) == (found.format->id() == "fat");
    case FoundContents::Nvs:
        return row.isData(subtype::nvs) && found.nvsPages * sectorSize < row.size;
    case FoundContents::App:
        return row.isApp();
    case FoundContents::Otadata:
    case FoundContents::PhyData:
        break;
    }
    return found.range.offset == row.offset;
}

/// Older and longer apps leave their tails, and an update that was given up leaves all but its start.
bool mayLieInPresetRow(Range bytes, const Partition &row, const QList<FoundContents> &placed)
{
    if (!liesWithin(bytes, {row.range()}))
        return false;
    if (row.isApp())
        return placed.isEmpty() ? bytes.offset <= row.offset + sectorSize : placed.first().range.end() == bytes.offset;
    return !row.isFileSystem() && (!placed.isEmpty() || isOpaque(row));
}

} // namespace

std::optional<TableFit> fitTable(const Evidence &evidence, const Partitions &partitions)
{
    const std::optional<Matching> matching = matchContents(evidence, partitions);
    return matching ? std::optional(fitOf(evidence, partitions, *matching)) : std::nullopt;
}

std::optional<TableFit> fitPreset(const Evidence &evidence, const Partitions &partitions)
{
    const std::optional<Matching> matching = matchContents(evidence, partitions);
    if (!matching || !matching->outside.isEmpty())
        return std::nullopt;
    TableFit fit = fitOf(evidence, partitions, *matching);
    Ranges unexplained = evidence.unrecognised(evidence.scan.found);
    const BootSlots bootSlots(partitions);
    const int selected = bootSlots.selected(readOtaEntries(evidence.reader, bootSlots));
    for (qsizetype index = 0; index < partitions.size(); ++index) {
        const Partition &row = partitions[index];
        const QList<FoundContents> placed = matching->placed.values(index);
        // Once a board has booted, these are never empty.
        const bool isNeeded =
            row.id == selected || row.isTee() || (row.isData(subtype::otadata) && bootSlots.factoryId() == 0);
        if ((isNeeded && placed.isEmpty()) || placed.size() > 1 ||
            (!placed.isEmpty() && !suitsPresetRow(row, placed.first())))
            return std::nullopt;
        unexplained.removeIf([&](Range bytes) { return mayLieInPresetRow(bytes, row, placed); });
        fit.rows[index].guessed = placed.isEmpty() ? QList{Field::Name, Field::Subtype, Field::Offset, Field::Size}
                                  : row.isApp()    ? QList{Field::Name, Field::Subtype, Field::Size}
                                  : row.isData(subtype::nvs) ? QList{Field::Name, Field::Size}
                                                             : QList{Field::Name};
    }
    return unexplained.isEmpty() ? std::optional(fit) : std::nullopt;
}

} // namespace esparted
