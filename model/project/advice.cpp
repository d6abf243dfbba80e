#include "model/project/advice.h"

#include "model/project/readers.h"
#include "model/table/rules/rules.h"
#include "model/table/rules/toolchain.h"

#include <QDir>

#include <algorithm>

namespace esparted {
namespace {

bool hasAppRow(const Table &table)
{
    return !rules::rowsWhere(table.rows, &Partition::isApp).isEmpty();
}

void adviseOnUse(Table &table, const Project &project, const QString &path)
{
    const auto isThis = [&](const QString &other) { return project::isSameFile(other, path); };
    const QString choice = plainText(project.tableChoice.origin);
    if (!project.shadowedTable.isEmpty() && (path.isEmpty() || isThis(project.shadowedTable))) {
        table.report(problem::tableNotUsed,
                     Tr::tr("The build ignores the project's %1, because the framework's table of that name wins. "
                            "Rename the file, and give the new name at %2.")
                         .arg(plainText(QFileInfo(project.shadowedTable).fileName()), choice));
    } else if (!path.isEmpty() && !isThis(project.tablePath) && std::ranges::none_of(project.otherTables, isThis)) {
        const QString used =
            project.tablePath.isEmpty() ? project.presetName : project::shownInProject(project, project.tablePath);
        const QString line = QString(project.tableChoice.text).replace("%1", project::shownInProject(project, path));
        table.report(problem::tableNotUsed,
                     sentences(Tr::tr("The build does not use this file, but %1.").arg(plainText(used)),
                               line.isEmpty() ? Tr::tr("Save it as partitions.csv beside the sketch.")
                                              : Tr::tr("To use it, write at %1: %2").arg(choice, plainText(line))));
    }
}

void adviseOnNeeds(Table &table, const Project &project)
{
    for (const PartitionNeed &need : project.needs) {
        if (rules::dataRows(table.rows, need.subtype).isEmpty()) {
            table.report(
                problem::partitionNeeded,
                Tr::tr("%1 (%2) needs a data partition of the subtype %3, and there is none.")
                    .arg(need.option.text, plainText(need.option.origin), subtypeName(type::data, need.subtype)));
        }
    }
    const qsizetype slotCount = rules::rowsWhere(table.rows, &Partition::isOtaSlot).size();
    const bool hasFactory = std::ranges::any_of(
        table.rows, [](const Row &row) { return row.partition.isApp() && row.partition.subtype == subtype::factory; });
    if (project.rollback.isSet() && slotCount < (hasFactory ? 1 : 2)) {
        table.report(problem::partitionNeeded, Tr::tr("%1 (%2) needs an OTA slot and a second app to roll back to.")
                                                   .arg(project.rollback.text, plainText(project.rollback.origin)));
    }
}

void adviseOnUploadOffset(Table &table, qint64 offset)
{
    table.diagnostics.removeIf([&](const Diagnostic &diagnostic) {
        return diagnostic.is(problem::arduinoFixedOffset) && diagnostic.field == Field::Offset &&
               table.rows.value(table.indexOf(diagnostic.rowId)).partition.isApp();
    });
    const auto startsThere = [&](const Row &row) { return row.partition.isApp() && row.partition.offset == offset; };
    if (std::ranges::none_of(table.rows, startsThere)) {
        table.report(
            problem::uploadOffset,
            Tr::tr("PlatformIO uploads the app to %1, and no app partition starts there.").arg(hexText(offset)));
    }
}

/// PlatformIO works out blank offsets on its own to upload files: from 0x9000, wherever the table is.
void adviseOnBlankOffsets(Table &table)
{
    qint64 nextFree = defaultTableOffset + sectorSize;
    for (const Row &row : std::as_const(table.rows)) {
        const Partition &partition = row.partition;
        const qint64 offset =
            row.autoOffset ? alignUp(nextFree, partition.isApp() ? appAlignment : 4) : partition.offset;
        if (partition.isFileSystem() && offset != partition.offset) {
            table.report(problem::uploadOffset, row, Field::Offset,
                         Tr::tr("PlatformIO uploads files to %1, but '%2' starts at %3. Write the offset out.")
                             .arg(hexText(offset), rules::nameOf(row), hexText(partition.offset)));
        }
        nextFree = offset + partition.size;
    }
}

void adviseOnEspflashOffset(Table &table, qint64 tableOffset)
{
    const qint64 written = std::ranges::min(table.partitions(), {}, &Partition::offset).offset - sectorSize;
    if (written > tableOffset) {
        table.report(problem::uploadOffset,
                     Tr::tr("espflash writes the table at %1, just below the first partition, but the bootloader reads "
                            "it at %2. Add --partition-table-offset %2 to the runner.")
                         .arg(hexText(written), hexText(tableOffset)));
    }
}

} // namespace

void adviseOnProject(Table &table, const Project &project, const QString &path)
{
    for (const QString &assumption : project.assumptions)
        table.report(problem::settingsIncomplete, assumption);
    table.diagnostics.removeIf([&](const Diagnostic &diagnostic) {
        return diagnostic.is(problem::spiffsTooLarge) &&
               table.rows.value(table.indexOf(diagnostic.rowId)).partition.size <=
                   largestSpiffs(project.spiffsPageSize);
    });
    // A table without apps is a second one, such as ESP-AT's, which the build's settings do not name.
    if (!hasAppRow(table))
        return;
    adviseOnUse(table, project, path);
    if (!std::ranges::all_of(table.rows, &Row::readable))
        return;
    adviseOnNeeds(table, project);
    if (project.uploadOffset)
        adviseOnUploadOffset(table, *project.uploadOffset);
    if (project.writesTableBelowFirstRow)
        adviseOnEspflashOffset(table, project.settings.tableOffset);
    if (project.kind == "PlatformIO")
        adviseOnBlankOffsets(table);
}

} // namespace esparted
