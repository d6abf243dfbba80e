#include "app/cli/files/file_commands.h"
#include "app/cli/files/table_options.h"
#include "app/cli/frame/console.h"
#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/partition_json.h"
#include "model/table/problems.h"
#include "model/table/table_file.h"

#include <QDir>

#include <algorithm>

namespace esparted::cli {
namespace {

/// Exactly what gen_esp32part.py stops at. `check` tells the rest.
bool stopsConversion(const Diagnostic &diagnostic, const Table &table, bool verifies)
{
    if (diagnostic.is(problem::badTableOffset))
        return table.settings.primaryBootloaderOffset >= table.settings.tableOffset;
    if (diagnostic.is(problem::exceedsFlash))
        return table.settings.flashSize.has_value();
    // In a CSV, ESP-IDF meets an overlap while it fills in the offsets, which passes primary rows by.
    if (diagnostic.is(problem::overlap) && diagnostic.line > 0)
        return verifies ||
               !std::ranges::lower_bound(table.rows, diagnostic.line, {}, &Row::line)->partition.isPrimary();
    const IdfStep step = diagnostic.problem->stops;
    return step != IdfStep::None && (verifies || step != IdfStep::Verifying);
}

bool concernsConversion(const Diagnostic &diagnostic, const Table &table)
{
    return diagnostic.is(problem::idfSpelling) || diagnostic.is(problem::exceedsFlash) ||
           diagnostic.is(problem::nameTooLong) || diagnostic.is(problem::unknownFlagBits) ||
           diagnostic.is(problem::ignoredFlag) || diagnostic.is(problem::oddName) ||
           diagnostic.is(problem::nameMismatch) || (diagnostic.is(problem::noApp) && table.rows.isEmpty());
}

ExitStatus convert(const Arguments &arguments, Console &console)
{
    const QString input = arguments.operands[0];
    const QString output = arguments.operands.value(1, "-");
    const TableSettings settings = settingsFrom(arguments);
    TableFile file = input == "-" ? decodeTableFile(Console::readBytes(), settings) : readTableFile(input, settings);
    // The flags alone say where the table is, as in ESP-IDF.
    file.design.settings.tableOffset = settings.tableOffset;
    file.design.settings.primaryBootloaderOffset = settings.primaryBootloaderOffset;
    const Table table = file.checked();

    QStringList errors;
    QJsonArray diagnostics;
    for (const Diagnostic &diagnostic : table.diagnostics) {
        if (stopsConversion(diagnostic, table, !arguments.has("no-verify")))
            errors << diagnosticLine(input, diagnostic);
        else if (!concernsConversion(diagnostic, table))
            continue;
        else if (!console.wantsJson())
            console.message(diagnosticLine(input, diagnostic));
        diagnostics.append(diagnosticJson(diagnostic));
    }
    QJsonObject result{{"diagnostics", diagnostics}};
    if (!errors.isEmpty())
        return console.fail(InvalidInput, errors, result);

    const Partitions partitions = table.partitions();
    const QByteArray bytes =
        file.binary ? idfCsv(partitions, settings.extraSubtypes) : encodeTable(partitions, settings.md5);
    if (console.wantsJson())
        result["partitions"] = partitionsJson(partitions, settings.extraSubtypes);
    if (output != "-") {
        QDir().mkpath(QFileInfo(output).absolutePath());
        writeFile(output, bytes);
        result["output"] = output;
    } else if (!console.wantsJson()) {
        Console::writeBytes(bytes);
    } else {
        result[file.binary ? "partition_csv" : "binary_hex"] = QString::fromUtf8(file.binary ? bytes : bytes.toHex());
    }
    return console.succeed(result);
}

} // namespace

Command convertCommand()
{
    return {"convert", "IN [OUT]", Tr::tr("Convert a table from CSV to binary, or back."), converterOptions(), convert};
}

} // namespace esparted::cli
