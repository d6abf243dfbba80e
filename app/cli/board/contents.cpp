#include "app/cli/board/board_commands.h"
#include "app/cli/board/board_session.h"
#include "app/cli/board/target_options.h"
#include "model/contents/extraction.h"
#include "model/contents/nvs/csv.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QJsonArray>

namespace esparted::cli {
namespace {

QStringList listKeys(const Contents &contents, QJsonObject &result)
{
    QJsonArray entries;
    QList<QStringList> rows;
    for (const StoredKey &key : contents.keys()) {
        entries.append(
            QJsonObject{{"namespace", key.space}, {"key", key.key}, {"type", key.type}, {"value", key.value}});
        rows << QStringList{key.space, key.key, key.type, key.value};
    }
    result["entries"] = entries;
    return alignedColumns(rows);
}

QStringList listFiles(const Contents &contents, QJsonObject &result)
{
    QJsonArray files;
    QList<QStringList> rows;
    for (const StoredFile &file : contents.files()) {
        const QString modified = file.modified.toString(Qt::ISODate);
        files.append(QJsonObject{{"path", file.path},
                                 {"folder", file.isFolder},
                                 {"size_bytes", file.data.size()},
                                 {"modified", modified.isEmpty() ? QJsonValue() : QJsonValue(modified)}});
        rows << QStringList{file.isFolder ? QString() : QString::number(file.data.size()), modified,
                            file.isFolder ? file.path + '/' : file.path};
    }
    result["files"] = files;
    return alignedColumns(rows);
}

/// What is intact is printed either way.
ExitStatus finishReading(BoardSession &session, const Contents &contents, QJsonObject result, const QStringList &lines)
{
    result["damaged"] = QJsonArray::fromStringList(contents.damaged());
    if (contents.damaged().isEmpty())
        return session.finish(result, lines);
    result["restarted"] = session.board().release();
    QStringList errors;
    for (const QString &path : contents.damaged())
        errors << Tr::tr("\"%1\" is damaged.").arg(plainText(path));
    return session.console().fail(InvalidInput, errors, result, lines);
}

ExitStatus listAsCsv(BoardSession &session, const Contents &contents, QJsonObject result, nvs::Formulas formulas)
{
    if (!contents.format().holdsKeys())
        throw Failure(Failure::Invalid, Tr::tr("%1 holds files, not keys.").arg(contents.format().name()));
    const nvs::KeysCsv csv = nvs::writeKeysCsv(contents.rawKeys(), formulas);
    if (!csv.escaped.isEmpty()) {
        session.console().message(
            Tr::tr("These keys are escaped, which ESParted reads and nvs_partition_gen.py does not: %1. Those that "
                   "only look like a formula to a spreadsheet stay as they are with --verbatim.")
                .arg(quotedPaths(csv.escaped)));
    }
    result["csv"] = QString::fromUtf8(csv.bytes);
    if (!session.console().wantsJson())
        Console::writeBytes(csv.bytes);
    return finishReading(session, contents, result, {});
}

ExitStatus listContents(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console, BoardSession::PartitionImageToo);
    const Partition partition = session.placeOfContents(arguments.operands[0]);
    const std::unique_ptr<Contents> contents = session.board().contents(partition);
    const Usage usage = session.board().usage(partition);
    QJsonObject result{{"partition", partition.name},
                       {"format", usage.format.toLower()},
                       {"description", contents->description()},
                       {"size_bytes", partition.size},
                       {"used_bytes", usage.usedBytes ? QJsonValue(*usage.usedBytes) : QJsonValue()}};
    const QStringList lines = usage.format == "NVS" ? listKeys(*contents, result) : listFiles(*contents, result);
    if (arguments.has("csv"))
        return listAsCsv(session, *contents, result,
                         arguments.has("verbatim") ? nvs::Formulas::Verbatim : nvs::Formulas::Escaped);
    if (!console.wantsJson())
        session.console().status(contents->description());
    return finishReading(session, *contents, result, lines);
}

ExitStatus extractFiles(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console, BoardSession::PartitionImageToo);
    const std::unique_ptr<Contents> contents = session.board().contents(session.placeOfContents(arguments.operands[0]));
    const QString folder = arguments.operands[1];
    const Extraction extraction = extractContents(contents->files() + keysAsFiles(contents->keys()), folder);
    for (const QString &sentence : extraction.renamed)
        session.console().message(sentence);
    return finishReading(session, *contents,
                         {{"output", folder},
                          {"file_count", extraction.files},
                          {"renamed", QJsonArray::fromStringList(extraction.renamed)}},
                         {Tr::tr("Files copied to %1: %2.").arg(folder, QString::number(extraction.files))});
}

} // namespace

Commands contentsCommands()
{
    const Options csvOptions{
        {"csv", Tr::tr("Print NVS keys as the CSV of nvs_partition_gen.py.")},
        {"verbatim", Tr::tr("With --csv: do not escape text that a spreadsheet would take for a formula.")},
    };
    const Commands reading{
        {"ls", "PARTITION", Tr::tr("List a partition's files or NVS keys."), targetOptions() + csvOptions,
         listContents},
        {"extract", "PARTITION DIR", Tr::tr("Copy a partition's files or NVS keys to a folder."), targetOptions(),
         extractFiles},
    };
    return reading + contentEditCommands();
}

} // namespace esparted::cli
