#include "app/cli/board/board_commands.h"
#include "app/cli/board/board_session.h"
#include "app/cli/board/changing.h"
#include "app/cli/board/target_options.h"
#include "app/cli/files/table_options.h"
#include "device/board/backup.h"
#include "device/journal/apply.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/partition_json.h"
#include "model/table/table_file.h"

namespace esparted::cli {
namespace {

/// Turns what parttool.py would pass to esptool into our own options. What would change the bytes is refused.
Arguments withEsptoolArguments(Arguments arguments, const QStringList &lists)
{
    static const QStringList ours{"port", "baud", "before", "after", "no-stub", "force"};
    static const QStringList harmless{"verify",      "flash-size",       "compress", "no-compress",
                                      "no-progress", "connect-attempts", "trace"};
    for (const QString &list : QStringList{"esptool-args"} + lists) {
        for (const QString &word : arguments.values(list)) {
            const QString name = word.section('=', 0, 0).replace('_', '-');
            if (name == "force" && list == "esptool-erase-args")
                arguments.options["past-security"];
            else if (name == "chip")
                arguments.options["expected-chip"] << word.section('=', 1);
            else if (ours.contains(name))
                arguments.options[name].prepend(word.section('=', 1));
            else if (!harmless.contains(name) && !word.endsWith("=keep"))
                throw Failure(Failure::Invalid, Tr::tr("ESParted has nothing like esptool's '%1'.").arg(word));
        }
    }
    return arguments;
}

QString requiredValue(const Arguments &arguments, const QString &name)
{
    if (!arguments.has(name))
        throw Failure(Failure::Invalid, Tr::tr("--%1 needs a value.").arg(name));
    return arguments.value(name);
}

void requireOneSelection(const Arguments &arguments)
{
    const int count = int(arguments.has("partition-name")) + int(arguments.has("partition-type")) +
                      int(arguments.has("partition-boot-default"));
    if (count != 1 || (arguments.has("partition-type") && !arguments.has("partition-subtype"))) {
        throw Failure(Failure::Invalid, Tr::tr("Choose the partition with --partition-name, with --partition-type and "
                                               "--partition-subtype, or with --partition-boot-default."));
    }
}

/// Like parttool.py, this takes a table that breaks the rules as long as it can be read.
Partitions partitionsInFile(const Arguments &arguments, TableSettings settings)
{
    const QString path = arguments.value("partition-table-file");
    settings.tableOffset = arguments.number("partition-table-offset").value_or(settings.tableOffset);
    Table table = readTableFile(path, settingsFrom(arguments, settings)).checked();
    table.diagnostics.removeIf([](const Diagnostic &found) { return found.problem->stops != IdfStep::Reading; });
    requireNoErrors(table, path);
    return table.partitions();
}

Partitions selected(const Arguments &arguments, Partitions partitions)
{
    const auto keepIf = [&](const auto &matches) { partitions.removeIf(std::not_fn(matches)); };
    if (arguments.has("partition-name")) {
        keepIf([&](const Partition &partition) { return partition.name == arguments.value("partition-name"); });
    } else if (arguments.has("partition-type")) {
        const std::optional<quint8> kind = parseType(arguments.value("partition-type"));
        const std::optional<quint8> subkind =
            parseSubtype(kind.value_or(0), arguments.value("partition-subtype"), settingsFrom(arguments).extraSubtypes);
        keepIf([&](const Partition &partition) { return partition.type == kind && partition.subtype == subkind; });
        if (arguments.has("part_list"))
            return partitions;
    } else {
        keepIf([](const Partition &each) {
            return each.isOtaSlot() || (each.isApp() && each.subtype == subtype::factory);
        });
        std::ranges::stable_sort(partitions, {}, &Partition::subtype);
    }
    return partitions.mid(0, 1);
}

Partition chosenPartition(const Arguments &arguments, const BoardSession &session)
{
    const Chip *expected = chipNamed(arguments.value("expected-chip"));
    if (const Chip *found = session.info().flash.chip; expected != nullptr && found != nullptr && found != expected)
        throw Failure(Failure::Refused, Tr::tr("The chip is an %1, not an %2.").arg(found->name, expected->name));
    const Partitions table = arguments.has("partition-table-file")
                                 ? partitionsInFile(arguments, session.info().settings())
                                 : session.partitions();
    if (arguments.has("partition-name"))
        return partitionNamed(table, arguments.value("partition-name"));
    const Partitions found = selected(arguments, table);
    if (found.isEmpty())
        throw Failure(Failure::Invalid, Tr::tr("The table has no such partition."));
    return found.first();
}

/// Scripts match these lines, so they are parttool.py's and stay in English.
QStringList parttoolStatus(const Console &console, const QString &line)
{
    return console.isQuiet() ? QStringList() : QStringList{line};
}

ExitStatus readPartitionCommand(const Arguments &given, Console &console)
{
    const Arguments arguments = withEsptoolArguments(given, {"esptool-read-args"});
    requireOneSelection(arguments);
    const QString output = requiredValue(arguments, "output");
    BoardSession session(arguments, console);
    const Partition partition = chosenPartition(arguments, session);
    saveFromBoard(session.board(), output, session.board().read(partition.range()), Access::OwnerOnly);
    const QString line = QString("Read partition '%1' contents from device at offset %2 to file '%3'")
                             .arg(partition.name, hexText(partition.offset), output);
    return session.finish({{"partition", partitionJson(partition)}, {"output", output}}, parttoolStatus(console, line));
}

ExitStatus overwrite(BoardSession &session, const Arguments &arguments, const PartitionWish &wish, const QString &line)
{
    const Plan plan = planChange(session.board(), {wish}, overridesFrom(arguments));
    const QJsonObject result{{"partition", partitionJson(wish.partition)}};
    if (arguments.has("dry-run"))
        return finishDryRun(session, plan, result);
    applyAtOnce(session, plan);
    return session.finishWriting(result, parttoolStatus(session.console(), line));
}

ExitStatus writePartitionCommand(const Arguments &given, Console &console)
{
    const Arguments arguments = withEsptoolArguments(given, {"esptool-write-args", "esptool-erase-args"});
    requireOneSelection(arguments);
    const QString input = requiredValue(arguments, "input");
    const QByteArray bytes = readFile(input, maxFlashImageBytes);
    BoardSession session(arguments, console);
    const Partition partition = chosenPartition(arguments, session);
    const QString line = QString("Written contents of file '%1' at offset %2").arg(input, hexText(partition.offset));
    return overwrite(session, arguments, {partition, bytes}, line);
}

ExitStatus erasePartitionCommand(const Arguments &given, Console &console)
{
    const Arguments arguments = withEsptoolArguments(given, {"esptool-erase-args"});
    requireOneSelection(arguments);
    BoardSession session(arguments, console);
    const Partition partition = chosenPartition(arguments, session);
    const QString line = QString("Erased partition '%1' at offset %2").arg(partition.name, hexText(partition.offset));
    return overwrite(session, arguments, {partition}, line);
}

ExitStatus partitionInfoCommand(const Arguments &given, Console &console)
{
    const Arguments arguments = withEsptoolArguments(given, {});
    requireOneSelection(arguments);
    const Partitions found = selected(arguments, arguments.has("partition-table-file")
                                                     ? partitionsInFile(arguments, {})
                                                     : Partitions(BoardSession(arguments, console).partitions()));
    QStringList words;
    for (const Partition &partition : found) {
        const QHash<QString, QString> facts{{"name", partition.name},
                                            {"type", QString::number(partition.type)},
                                            {"subtype", QString::number(partition.subtype)},
                                            {"offset", hexText(partition.offset)},
                                            {"size", hexText(partition.size)},
                                            {"encrypted", partition.isEncrypted() ? "True" : "False"},
                                            {"readonly", partition.isReadOnly() ? "True" : "False"}};
        for (const QString &fact : arguments.has("info") ? arguments.values("info") : QStringList{"offset", "size"})
            words << facts.value(fact);
    }
    // ESP-IDF's build asks for partitions that may not exist, and counts on an empty answer with status 0.
    return console.succeed({{"partitions", partitionsJson(found)}},
                           found.isEmpty() ? QStringList() : QStringList{words.join(' ')});
}

Options parttoolOptions()
{
    Options options{
        {"partition-name", Tr::tr("The partition's name."), Option::Value, "NAME", u'n'},
        {"partition-type", Tr::tr("The partition's type."), Option::Value, "TYPE", u't'},
        {"partition-subtype", Tr::tr("The partition's subtype."), Option::Value, "SUBTYPE", u's'},
        {"partition-boot-default", Tr::tr("The factory app, or else the first OTA slot."), Option::Switch, {}, u'd'},
        {"partition-table-file", Tr::tr("Take the table from this file, not from the board."), Option::Value, "FILE",
         u'f'},
    };
    for (const QString name : {"esptool-args", "esptool-write-args", "esptool-read-args", "esptool-erase-args"})
        options << Option{name, Tr::tr("Options for esptool, such as force or after=no-reset."), Option::Values,
                          "WORD"};
    return options + targetOptions() + csvOptions();
}

} // namespace

Commands parttoolCommands()
{
    const Option output{"output", Tr::tr("Write to this file."), Option::Value, "FILE"};
    const Option input{"input", Tr::tr("The file to write."), Option::Value, "FILE"};
    const Options overrides = Options{ignoreReadOnlyOption()} + overwriteOptions();
    const Options info{
        {.name = "info",
         .help = Tr::tr("What to print (default offset size)."),
         .arity = Option::Values,
         .choices = {"name", "type", "subtype", "offset", "size", "encrypted", "readonly"}},
        {"part_list", Tr::tr("Print every partition of the type, not the first alone.")},
    };
    return {
        {"read_partition", "", Tr::tr("Copy a partition to a file."), Options{output} + parttoolOptions(),
         readPartitionCommand},
        {"write_partition", "", Tr::tr("Copy a file to a partition, and erase the rest of it."),
         Options{input} + overrides + parttoolOptions(), writePartitionCommand},
        {"erase_partition", "", Tr::tr("Erase a partition."), overrides + parttoolOptions(), erasePartitionCommand},
        {"get_partition_info", "", Tr::tr("Print a partition's offset, size or other facts."), info + parttoolOptions(),
         partitionInfoCommand},
    };
}

} // namespace esparted::cli
