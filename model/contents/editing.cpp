#include "model/contents/editing.h"

#include "model/contents/file_tree.h"
#include "model/contents/nvs/keys.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

Failure notThere(const QString &path)
{
    return {Failure::Invalid, Tr::tr("The partition holds no \"%1\".").arg(plainText(path)),
            Tr::tr("'ls' lists what it holds.")};
}

/// `within` is what lies within `path`.
void requireRecursive(const ContentEdit &edit, const QString &path, const QStringList &within)
{
    if (!edit.recursive && !within.isEmpty()) {
        throw Failure(Failure::Invalid, Tr::tr("\"%1\" is not empty.").arg(plainText(path)),
                      Tr::tr("Add --recursive to remove it with all that it holds."));
    }
}

EditReport editFiles(Contents &contents, const ContentEdit &edit)
{
    EditReport report;
    if (!edit.files.isEmpty()) {
        if (const QString guess = contents.assume(edit.assumed); !guess.isEmpty())
            report.notes << guess;
    }
    for (const StoredFile &seen : edit.seen) {
        const auto hasChanged = [&](const StoredFile &file) {
            return file.path == seen.path && file.data != seen.data;
        };
        if (std::ranges::any_of(contents.files(), hasChanged))
            report.outdated << seen.path;
    }
    FileTree tree(contents);
    QSet<QString> removed;
    for (const QString &typed : edit.removed) {
        const std::optional<QString> path = tree.find(typed);
        if (!path)
            throw notThere(typed);
        const QStringList within = tree.within(*path);
        requireRecursive(edit, *path, within);
        for (const QString &each : QStringList{*path} + within) {
            if (!tree.isFolder(each) || within.isEmpty())
                report.removed << each;
            tree.remove(each);
            removed << each;
        }
    }
    for (const StoredFile &file : edit.files) {
        const bool isThere = tree.find(file.path).has_value();
        if (const QString reason = tree.add(file); !reason.isEmpty())
            throw Failure(Failure::Invalid, Tr::tr("\"%1\" cannot be stored.").arg(plainText(file.path)), reason);
        if (!file.isFolder)
            (isThere ? report.replaced : report.added) << tree.find(file.path).value_or(file.path);
    }
    if (const QStringList folders = tree.droppedFolders(); !folders.isEmpty()) {
        report.notes << Tr::tr("%1 has no folders, so these empty ones are left out: %2.")
                            .arg(contents.format().name(), quotedPaths(folders));
    }
    for (const StoredFile &file : tree.added()) {
        if (file.isFolder && report.added.isEmpty() && report.replaced.isEmpty())
            report.added << file.path;
    }
    contents.changeFiles(removed, tree.added());
    contents.giveUp(removed.values() + report.replaced);
    return report;
}

RawKey keyFrom(const TypedKey &typed, const QList<RawKey> &stored)
{
    const auto found =
        std::ranges::find_if(stored, [&](const RawKey &key) { return !key.key.isEmpty() && key.path() == typed.path; });
    RawKey key = found != stored.end()
                     ? *found
                     : RawKey{typed.path.section('/', 0, 0).toUtf8(), typed.path.section('/', 1).toUtf8()};
    if (key.key.isEmpty()) {
        throw Failure(Failure::Invalid, Tr::tr("\"%1\" does not name a key.").arg(plainText(typed.path)),
                      Tr::tr("Write it as NAMESPACE/KEY."));
    }
    nvs::requireName(key.space);
    nvs::requireName(key.key);
    if (typed.encoding.isEmpty() && found == stored.end()) {
        throw Failure(Failure::Invalid, Tr::tr("The key \"%1\" is new, so it needs a type.").arg(plainText(typed.path)),
                      Tr::tr("Add --type, such as --type string or --type u8."));
    }
    nvs::decodeValue(key, typed.encoding.isEmpty() ? nvs::describeKey(key).type : typed.encoding, typed.text.toUtf8());
    return key;
}

EditReport editKeys(Contents &contents, const ContentEdit &edit)
{
    const QList<RawKey> stored = contents.rawKeys();
    QSet<QString> paths(contents.damaged().begin(), contents.damaged().end());
    for (const RawKey &key : stored)
        paths << key.path();

    EditReport report;
    QSet<QString> removed;
    for (const QString &path : edit.removed) {
        if (!paths.contains(path))
            throw notThere(path);
        QStringList within;
        for (const RawKey &key : stored) {
            if (!key.key.isEmpty() && QString::fromUtf8(key.space) == path)
                within << key.path();
        }
        for (const QString &damaged : contents.damaged()) {
            if (damaged.section('/', 0, 0) == path)
                within << damaged;
        }
        requireRecursive(edit, path, within);
        report.removed << (within.isEmpty() ? QStringList{path} : within);
        removed << path;
        removed += QSet<QString>(within.begin(), within.end());
    }
    paths -= removed;

    QList<RawKey> added = edit.keys;
    for (const TypedKey &typed : edit.typedKeys)
        added << keyFrom(typed, stored);
    for (const RawKey &key : std::as_const(added)) {
        if (!key.key.isEmpty())
            (paths.contains(key.path()) ? report.replaced : report.added) << key.path();
    }
    contents.changeKeys(removed, added);
    contents.giveUp(report.removed + report.replaced);
    return report;
}

/// What the formats tell apart differently, or keep beside the files.
QStringList conversionNotes(const Contents &source, const ContentFormat &target, const QList<StoredFile> &files)
{
    QStringList notes;
    if (source.hasOwnAttributes())
        notes << Tr::tr("The files keep their data and times, but not their other attributes.");
    QStringList capitals;
    for (const StoredFile &file : files) {
        const QString name = file.path.section('/', -1);
        if (name == name.toUpper() && name != name.toLower())
            capitals << file.path;
    }
    if (source.format().ignoresCase() && !target.ignoresCase() && !capitals.isEmpty()) {
        notes << Tr::tr(
                     "Unlike FAT, %1 tells upper case from lower, so the firmware must ask for these in capitals: %2.")
                     .arg(target.name(), quotedPaths(capitals));
    }
    return notes;
}

} // namespace

EditReport applyEdit(Contents &contents, const ContentEdit &edit)
{
    const ContentFormat &format = contents.format();
    if (format.holdsKeys() && !edit.files.isEmpty())
        throw Failure(Failure::Invalid, Tr::tr("NVS holds keys, not files."));
    if (!format.holdsKeys() && (!edit.keys.isEmpty() || !edit.typedKeys.isEmpty()))
        throw Failure(Failure::Invalid, Tr::tr("%1 holds files, not keys.").arg(format.name()));
    return format.holdsKeys() ? editKeys(contents, edit) : editFiles(contents, edit);
}

EditReport applyEdits(Contents &contents, const QList<ContentEdit> &edits)
{
    EditReport total;
    for (const ContentEdit &edit : edits) {
        const EditReport report = applyEdit(contents, edit);
        const QSet<QString> addedBefore(total.added.begin(), total.added.end());
        const QSet<QString> removedBefore(total.removed.begin(), total.removed.end());
        const QSet<QString> removedNow(report.removed.begin(), report.removed.end());
        const QSet<QString> addedNow(report.added.begin(), report.added.end());
        total.added.removeIf([&](const QString &path) { return removedNow.contains(path); });
        total.replaced.removeIf([&](const QString &path) { return removedNow.contains(path); });
        total.removed.removeIf([&](const QString &path) { return addedNow.contains(path); });
        for (const QString &path : report.removed) {
            if (!addedBefore.contains(path))
                total.removed << path;
        }
        for (const QString &path : report.added)
            (removedBefore.contains(path) ? total.replaced : total.added) << path;
        for (const QString &path : report.replaced) {
            if (!addedBefore.contains(path))
                total.replaced << path;
        }
        total.notes << report.notes;
        total.outdated << report.outdated;
    }
    total.replaced.removeDuplicates();
    total.notes.removeDuplicates();
    return total;
}

BuiltPartition buildPartition(const Contents &contents, EditReport report, std::optional<qint64> size)
{
    const QByteArray image = size ? contents.rebuild(*size) : contents.save();
    // The format's own check does not see whether something else in the bytes would be taken for the contents.
    std::unique_ptr<Contents> built;
    requireReadBack(contents.format(), [&] {
        built = openPartition(image);
        return &built->format() == &contents.format();
    });
    const QStringList cautions = built->cautions();
    report.notes << cautions;
    if (cautions.isEmpty() && built->minimumSize() > image.size())
        report.notes << Tr::tr("The partition is nearly full, so the firmware may be unable to write to it.");
    return {image, report};
}

std::unique_ptr<Contents> openPartition(const QByteArray &partition)
{
    MemorySource source(partition);
    const std::optional<RecognisedContents> found = recogniseContents(source);
    if (!found)
        throw Failure(Failure::Invalid, Tr::tr("The partition holds no NVS, LittleFS, SPIFFS or FAT."));
    return found->format->open(partition);
}

BuiltPartition editPartition(const QByteArray &partition, const ContentEdit &edit, qint64 size)
{
    const std::unique_ptr<Contents> contents = openPartition(partition);
    const EditReport report = applyEdit(*contents, edit);
    return buildPartition(*contents, report, size == partition.size() ? std::nullopt : std::optional(size));
}

ContentEdit copyOf(const Contents &source)
{
    source.requireIntact();
    return {.files = source.files(), .keys = source.rawKeys()};
}

std::unique_ptr<Contents> emptyLike(const QByteArray &partition)
{
    std::unique_ptr<Contents> contents = openPartition(partition);
    contents->giveUp(contents->damaged());
    QSet<QString> paths;
    for (const StoredFile &file : contents->files())
        paths << file.path;
    for (const RawKey &key : contents->rawKeys())
        paths << key.path();
    contents->changeFiles(paths, {});
    contents->changeKeys(paths, {});
    return contents;
}

Conversion convertFiles(const Contents &source, Contents &target)
{
    if (source.format().holdsKeys() || target.format().holdsKeys())
        throw Failure(Failure::Invalid, Tr::tr("Only LittleFS, SPIFFS and FAT can be converted into one another."));
    const QString guess = target.assume({});
    FileTree trial(target);
    Conversion conversion;
    ContentEdit edit;
    for (const StoredFile &file : source.files()) {
        if (const QString reason = trial.add(file); reason.isEmpty())
            edit.files << file;
        else
            conversion.obstacles.append({file.path, reason});
    }
    conversion.report = applyEdit(target, edit);
    conversion.report.notes << conversionNotes(source, target.format(), edit.files);
    if (!guess.isEmpty())
        conversion.report.notes << guess;
    return conversion;
}

} // namespace esparted
