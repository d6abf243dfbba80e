#pragma once

#include "model/contents/contents.h"
#include "model/contents/nvs/layout.h"

namespace esparted::nvs {

/// See Contents::rawKeys(). Keys whose namespace has lost its name are under its number, as in "#3".
QList<RawKey> listKeys(const Store &store);
QStringList damagedPaths(const Store &store);

/// See Contents::changeKeys(). A key that is set loses its values of other types.
void changeStore(Store &store, const QSet<QString> &removed, const QList<RawKey> &added);

StoredKey describeKey(const RawKey &key);

/// Throws Failure::Invalid unless NVS can hold this name of a key or namespace.
void requireName(const QByteArray &name);

/// Gives `key` the type and value that `text` has in an encoding of nvs_partition_gen.py, or in "blob", which is hex.
/// Throws Failure::Invalid, with the range or form that the encoding takes.
void decodeValue(RawKey &key, const QString &encoding, const QByteArray &text);

} // namespace esparted::nvs
