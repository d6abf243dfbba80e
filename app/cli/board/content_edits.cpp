#include "app/cli/board/board_commands.h"
#include "app/cli/board/changing.h"
#include "app/cli/board/target_options.h"
#include "app/cli/files/format_options.h"
#include "device/journal/apply.h"
#include "device/plan/carry.h"
#include "model/contents/nvs/csv.h"
#include "model/contents/source_files.h"
#include "model/support/files.h"
#include "model/support/tr.h"

#include <QDir>

namespace esparted::cli {
namespace {

/// Relative to the partition's top, with single slashes.
QString storedPath(const QString &typed)
{
    QStringList parts = QDir::fromNativeSeparators(typed).split('/', Qt::SkipEmptyParts);
    parts.removeAll(".");
    return parts.join('/');
}

ExitStatus applyContentEdit(BoardSession &session, const Arguments &arguments, const EditWish &wish)
{
    const Plan plan = planChange(session.board(), {wish}, overridesFrom(arguments));
    return applyAndReport(session, arguments, plan);
}

/// Without PATH, the source keeps its name. A file also does if PATH ends in a slash; a folder's contents go to PATH.
QList<StoredFile> filesToPut(const QString &source, const std::optional<QString> &typedPath)
{
    const QString name = storedPath(QDir::fromNativeSeparators(source).section('/', -1, -1, QString::SectionSkipEmpty));
    QString path = typedPath ? storedPath(*typedPath) : name;
    if (typedPath && !QFileInfo(source).isDir() &&
        (path.isEmpty() || QDir::fromNativeSeparators(*typedPath).endsWith('/')))
        path = storedPath(path + '/' + name);
    return readSourceFiles(source, path, Times::Kept);
}

ExitStatus putContents(const Arguments &arguments, Console &console)
{
    const QString source = arguments.operands[1];
    const std::optional<QString> path =
        arguments.operands.size() > 2 ? std::optional(arguments.operands[2]) : std::nullopt;
    // Read first, so that a mistake in it does not cost the board a reset.
    EditWish wish{.edit = {.files = filesToPut(source, path), .assumed = formatSettingsFrom(arguments)}};

    BoardSession session(arguments, console, BoardSession::PartitionImageToo);
    wish.partition = session.placeOfContents(arguments.operands[0]);
    if (wish.partition.isData(subtype::nvs) || formatIn(session.board().reader(), wish.partition) == "NVS") {
        if (path || QFileInfo(source).isDir())
            throw Failure(Failure::Invalid, Tr::tr("NVS holds keys, not files."), Tr::tr("Give a CSV, and no PATH."));
        wish.edit = {.keys = nvs::readKeysCsv(source)};
    }
    return applyContentEdit(session, arguments, wish);
}

ExitStatus removeContents(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console, BoardSession::PartitionImageToo);
    return applyContentEdit(
        session, arguments,
        {session.placeOfContents(arguments.operands[0]),
         {.removed = {QDir::fromNativeSeparators(arguments.operands[1])}, .recursive = arguments.has("recursive")}});
}

ExitStatus setKey(const Arguments &arguments, Console &console)
{
    BoardSession session(arguments, console, BoardSession::PartitionImageToo);
    const TypedKey key{arguments.operands[1], arguments.operands[2], arguments.value("type")};
    return applyContentEdit(session, arguments, {session.placeOfContents(arguments.operands[0]), {.typedKeys = {key}}});
}

ExitStatus formatPartition(const Arguments &arguments, Console &console)
{
    const ContentFormat &format = contentFormatWithId(arguments.operands[1]);
    requireOptionsOf(format, arguments);
    FormatWish wish{{}, format.id(), formatSettingsFrom(arguments), arguments.has("keep-files")};
    BoardSession session(arguments, console, BoardSession::PartitionImageToo);
    wish.partition = session.placeOfContents(arguments.operands[0]);
    const Plan plan = planChange(session.board(), {wish}, overridesFrom(arguments));
    return reviewAndApply(session, arguments, plan,
                          Tr::tr("'%1' is now %2.").arg(plainText(wish.partition.name), format.name()));
}

} // namespace

Commands contentEditCommands()
{
    const Options shared =
        Options{dryRunOption(), allowLossOption(), ignoreReadOnlyOption(), forceOption()} + targetOptions();
    const Option recursive{
        .name = "recursive", .help = Tr::tr("Remove a folder or namespace with all that it holds."), .letter = u'r'};
    const Option type{
        "type", Tr::tr("u8 to i64, string, blob (in hex), or another encoding of the NVS CSV. Default: the key's own."),
        Option::Value, "TYPE"};
    const Option keepFiles{"keep-files", Tr::tr("Carry the files over to the new format.")};
    return {
        {"put", "PARTITION SOURCE [PATH]", Tr::tr("Add or replace a file, a folder, or the keys in a CSV."),
         spiffsLabelOptions() + shared, putContents},
        {"rm", "PARTITION PATH", Tr::tr("Remove a file, a folder or NAMESPACE/KEY."), Options{recursive} + shared,
         removeContents},
        {"set", "PARTITION NAMESPACE/KEY VALUE", Tr::tr("Set an NVS key."), Options{type} + shared, setKey},
        {"format", "PARTITION FORMAT",
         Tr::tr("Make a partition littlefs, spiffs, fat or nvs, empty or with its files."),
         Options{keepFiles, yesOption()} + formatOptions() + shared, formatPartition},
    };
}

} // namespace esparted::cli
