#pragma once

#include "model/contents/contents.h"

#include <QStringList>

namespace esparted {

struct Extraction {
    int files = 0;
    QStringList renamed; ///< One sentence for each changed name.
};

/// What becomes of a plain file that has the same name.
enum class Existing { Replaced, Kept };

/// Writes every file below `folder` and nowhere else. A name that is unsafe on any system, or that is taken, is
/// changed. Links are never followed. Throws Failure::Io.
Extraction extractContents(const QList<StoredFile> &files, const QString &folder,
                           Existing existing = Existing::Replaced);

/// One file "namespace/key" for each key: a blob as its bytes, all else as text.
QList<StoredFile> keysAsFiles(const QList<StoredKey> &keys);

} // namespace esparted
