#include "app/cli/files/file_commands.h"
#include "app/cli/files/format_options.h"
#include "app/cli/frame/console.h"
#include "model/contents/editing.h"
#include "model/contents/nvs/csv.h"
#include "model/contents/source_files.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QDir>
#include <QJsonArray>

namespace esparted::cli {
namespace {

QList<StoredFile> filesToPack(const QString &folder, const QString &output, Times times)
{
    const QFileInfo source(folder);
    if (source.exists() && !source.isDir())
        throw Failure(Failure::Invalid, Tr::tr("%1 is not a folder.").arg(shownPath(folder)));
    if (source.exists() &&
        (QFileInfo(output).dir().canonicalPath() + '/').startsWith(source.canonicalFilePath() + '/')) {
        throw Failure(Failure::Invalid, Tr::tr("The image would be written into the folder that it is made from."),
                      Tr::tr("Choose another name."));
    }
    return readSourceFiles(folder, {}, times);
}

ExitStatus pack(const Arguments &arguments, Console &console)
{
    const ContentFormat &format = contentFormatWithId(arguments.operands[0]);
    const QString source = arguments.operands[1];
    const QString output = arguments.operands[2];
    const std::optional<qint64> size = arguments.number("size");
    if (!size)
        throw Failure(Failure::Invalid, Tr::tr("'%1' needs %2.").arg("pack", "--size"),
                      Tr::tr("See 'esparted-cli %1--help'.").arg("pack "));
    requireOptionsOf(format, arguments);
    const std::unique_ptr<Contents> contents = format.create(formatSettingsFrom(arguments), *size);

    ContentEdit edit;
    if (format.holdsKeys())
        edit.keys = nvs::readKeysCsv(source);
    else
        edit.files = filesToPack(source, output, arguments.has("keep-times") ? Times::Kept : Times::LeftOut);
    const EditReport report = applyEdit(*contents, edit);
    const BuiltPartition built = buildPartition(*contents, report);
    writeFile(output, built.image);

    for (const QString &note : built.report.notes)
        console.message(note);
    MemorySource image(built.image);
    const qint64 used = format.usedBytes(image);
    return console.succeed(
        {{"output", output},
         {"format", format.id()},
         {"description", contents->description()},
         {"size_bytes", *size},
         {"used_bytes", used},
         {"added", QJsonArray::fromStringList(report.added)},
         {"warnings", QJsonArray::fromStringList(built.report.notes)}},
        {Tr::tr("%1: %2; %3 of %4 in use.")
             .arg(shownPath(output), contents->description(), sizeForPeople(used), sizeForPeople(*size))});
}

} // namespace

Command packCommand()
{
    const Options options{
        {"size", Tr::tr("The size of the partition."), Option::Value, "SIZE"},
        {"keep-times", Tr::tr("Store the files' times. Without it, the same files always give the same bytes.")},
    };
    return {"pack", "FORMAT SOURCE OUT",
            Tr::tr("Make a littlefs, spiffs or fat image from a folder, or an nvs image from a CSV."),
            options + formatOptions(), pack};
}

} // namespace esparted::cli
