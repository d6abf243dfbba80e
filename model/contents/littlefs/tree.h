#pragma once

#include "model/contents/contents.h"
#include "model/contents/littlefs/layout.h"

namespace esparted::littlefs {

QList<StoredFile> listTree(const Node &root);

/// See Contents::changeFiles(). Times are written as the volume has them already, or else as ESP-IDF does.
void changeTree(Volume &volume, const QSet<QString> &removed, const QList<StoredFile> &added);

qint64 longestName(const Superblock &superblock);
bool hasAttributesBesidesTimes(const Node &node);

} // namespace esparted::littlefs
