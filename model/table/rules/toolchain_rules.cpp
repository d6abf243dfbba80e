#include "model/table/rules/rules.h"
#include "model/table/rules/toolchain.h"

#include <QHash>

namespace esparted {

QVersionNumber firstIdfWith(const QString &keyword)
{
    static const QHash<QString, QVersionNumber> since{
        {"undefined", QVersionNumber(4, 4)},       {"littlefs", QVersionNumber(5, 2)},
        {"readonly", QVersionNumber(5, 2)},        {"bootloader", QVersionNumber(5, 4)},
        {"partition_table", QVersionNumber(5, 4)}, {"recovery", QVersionNumber(5, 5)},
        {"tee_0", QVersionNumber(5, 5)},           {"tee_1", QVersionNumber(5, 5)},
        {"tee_ota", QVersionNumber(5, 5)},
    };
    return since.value(keyword.toLower());
}

namespace rules {
namespace {

void checkKeywords(const Row &row, Table &table)
{
    const QVersionNumber &version = table.settings.idfVersion;
    for (const Field field : {Field::Type, Field::Subtype, Field::Flags}) {
        QStringList keywords = row.cell(field).toLower().split(':');
        keywords.removeDuplicates();
        for (const QString &keyword : std::as_const(keywords)) {
            const QVersionNumber since = firstIdfWith(keyword);
            if (!since.isNull() && version < since) {
                table.report(problem::keywordTooNew, row, field,
                             Tr::tr("ESP-IDF %1 does not know '%2', which came with %3.")
                                 .arg(version.toString(), keyword, since.toString()));
            }
        }
    }
}

void checkArduinoOffsets(const Rows &rows, Table &table)
{
    const Range bootSelection{arduinoOtadataOffset, otadataSize};
    const Rows apps = rowsWhere(rows, &Partition::isApp);
    const bool hasUploadSlot =
        !rowsWhere(apps, [](const Partition &app) { return app.offset == arduinoAppOffset; }).isEmpty();
    if (!apps.isEmpty() && !hasUploadSlot) {
        table.report(problem::arduinoFixedOffset, apps.first(), Field::Offset,
                     Tr::tr("Arduino always uploads the sketch to 0x10000, and no app partition starts there."));
    }
    for (const Row &row : rows) {
        if (row.partition.isData(subtype::otadata) && row.partition.offset != arduinoOtadataOffset) {
            table.report(
                problem::arduinoFixedOffset, row, Field::Offset,
                Tr::tr("Arduino always resets the boot slot at 0xe000, so '%1' has to start there.").arg(nameOf(row)));
        } else if (!row.partition.isData(subtype::otadata) && row.partition.range().overlaps(bootSelection)) {
            table.report(
                problem::arduinoFixedOffset, row, Field::Size,
                Tr::tr("Arduino overwrites 0xe000 to 0x10000 on every upload, which damages '%1'.").arg(nameOf(row)));
        }
    }
}

void checkArduinoLabels(const Rows &rows, Table &table)
{
    const auto label = [](const Partition &files) { return files.isData(subtype::fat) ? "ffat" : "spiffs"; };
    const Rows fileSystems = rowsWhere(rows, &Partition::isFileSystem);
    const bool hasDefault =
        !rowsWhere(fileSystems, [&](const Partition &files) { return files.name == label(files); }).isEmpty();
    if (fileSystems.isEmpty() || hasDefault || !seesAllRows(rows, table))
        return;
    const Row &row = fileSystems.first();
    table.report(
        problem::arduinoFsLabel, row, Field::Name,
        Tr::tr("Arduino's %1.begin() looks for a partition named '%2'. Rename '%3', or pass its name to begin().")
            .arg(row.partition.isData(subtype::fat) ? "FFat" : "LittleFS", label(row.partition), nameOf(row)));
}

void checkSpiffsSizes(const Rows &rows, Table &table)
{
    for (const Row &row : dataRows(rows, subtype::spiffs)) {
        if (row.partition.size > largestSpiffs()) {
            table.report(problem::spiffsTooLarge, row, Field::Size,
                         Tr::tr("'%1' is too large to mount as SPIFFS, which with pages of 256 bytes has to stay below "
                                "16 MB. Make it smaller, raise CONFIG_SPIFFS_PAGE_SIZE, or use LittleFS.")
                             .arg(nameOf(row)));
        }
    }
}

} // namespace

void checkToolchain(const Rows &rows, Table &table)
{
    if (table.settings.profile == Profile::Arduino) {
        checkArduinoOffsets(rows, table);
        checkArduinoLabels(rows, table);
    }
    checkSpiffsSizes(rows, table);
    if (table.settings.idfVersion.isNull())
        return;
    for (const Row &row : rows)
        checkKeywords(row, table);
}

} // namespace rules
} // namespace esparted
