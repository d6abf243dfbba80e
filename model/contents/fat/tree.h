#pragma once

#include "model/contents/contents.h"
#include "model/contents/fat/reader.h"

namespace esparted::fat {

/// See Contents::changeFiles(). Throws Failure::Invalid for a name that is another entry's short name.
QList<Node> changedNodes(const QList<Node> &nodes, const QSet<QString> &removed, const QList<StoredFile> &added);

/// A sentence, or nothing if FatFs would take the name as it is.
QString whyNotAName(const QString &name);

} // namespace esparted::fat
