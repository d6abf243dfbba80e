#pragma once

#include "model/contents/contents.h"

namespace esparted {

/// A key as a user types it.
struct TypedKey {
    QString path; ///< "namespace/key"
    QString text;
    QString encoding; ///< See nvs::decodeValue(). If empty, the key keeps its type.
};

/// Changes to the files or keys of one partition, made in the order of the members.
struct ContentEdit {
    QStringList removed;     ///< Files, folders, "namespace/key" or namespaces.
    bool recursive = false;  ///< Whether a folder or namespace may go with what it holds.
    QList<StoredFile> files; ///< Added or replaced. Missing folders are made.
    QList<RawKey> keys;      ///< Added or replaced.
    QList<TypedKey> typedKeys;
    FormatSettings assumed; ///< See Contents::assume().
    /// What the user changed to make some of `files`.
    QList<StoredFile> seen;
};

/// What an edit did. The paths are those of files and keys; folders and namespaces are named only on their own.
struct EditReport {
    QStringList added, replaced, removed;
    QStringList notes;    ///< Sentences for the user.
    QStringList outdated; ///< Files that were no longer as ContentEdit::seen has them.
};

/// Changes `contents`; save() or rebuild() then give the bytes. What is damaged and gets replaced or removed is given
/// up. Throws Failure::Invalid for a name or value that the format cannot hold, and for a path that is not there.
EditReport applyEdit(Contents &contents, const ContentEdit &edit);

/// Each in turn. The report names a path once, by what has become of it.
EditReport applyEdits(Contents &contents, const QList<ContentEdit> &edits);

struct BuiltPartition {
    QByteArray image; ///< Already read back and compared.
    EditReport report;
};

/// Contents::save() or, given a `size`, rebuild(), with notes on what the firmware will meet.
BuiltPartition buildPartition(const Contents &contents, EditReport report = {}, std::optional<qint64> size = {});

/// Throws Failure::Invalid for bytes of no known format.
std::unique_ptr<Contents> openPartition(const QByteArray &partition);

/// The partition after the edit, in `size` bytes. At its own size, few sectors change.
/// Throws as applyEdit() does, and Failure::Refused for damage and for what does not fit.
BuiltPartition editPartition(const QByteArray &partition, const ContentEdit &edit, qint64 size);

/// The edit that puts all files or keys of `source` into another partition of the same kind.
/// Throws Failure::Refused if it has damage that was not given up.
ContentEdit copyOf(const Contents &source);

/// Without files and keys, but with the format and settings of `partition`. Build it with rebuild().
std::unique_ptr<Contents> emptyLike(const QByteArray &partition);

/// A file that another format cannot hold.
struct Obstacle {
    QString path;
    QString reason; ///< A sentence.
};

struct Conversion {
    QList<Obstacle> obstacles; ///< They were left out, so the caller must have the user's consent.
    EditReport report;
};

/// Puts the intact files of `source` into `target`, which is empty. The notes say what else does not cross.
Conversion convertFiles(const Contents &source, Contents &target);

} // namespace esparted
